% Makes Octave print the points of each plot, and ignore what decorates it.
1;
function put(points)
  global drawn; drawn = true;
  printf(["point" repmat(" %.15g", 1, columns(points)) "\n"], points');
end
function plot(x, y, varargin), put([x(:) y(:)]); end
function fill(x, y, varargin), plot(x, y); end
function comet(x, y, varargin), plot(x, y); end
function plot3(x, y, z, varargin), put([x(:) y(:) z(:)]); end
function fplot3(x, y, z, ends), t = linspace(ends(1), ends(2)); plot3(x(t), y(t), z(t)); end
function polar(angle, radius, varargin), plot(radius .* cos(angle), radius .* sin(angle)); end
function polarplot(angle, radius, varargin), polar(angle, radius); end
function figure(varargin), end
function axis(varargin), end
function grid(varargin), end
function hold(varargin), end
function clear(varargin), end
function close(varargin), end
global drawn; drawn = false;
t = 0.1:0.2:0.9;
