//! The server's process, and its messages.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;
use std::{fs, iter, thread};

use serde_json::Value;

/// Only a hang takes this long.
const TIMEOUT: Duration = Duration::from_secs(120);

pub struct Process {
    pub child: Child,
    pub input: Option<ChildStdin>,
    messages: Receiver<Value>,
}

impl Process {
    pub fn spawn(options: &[&str]) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_curvesym"));
        let mut child =
            command.arg("lsp").args(options).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        thread::spawn(move || {
            iter::from_fn(|| read(&mut output)).try_for_each(|message| sender.send(message))
        });
        Self { input: child.stdin.take(), child, messages }
    }

    pub fn send(&mut self, body: &[u8]) {
        let header = format!("Content-Length: {}\r\n\r\n", body.len());
        self.input.as_mut().unwrap().write_all(&[header.as_bytes(), body].concat()).unwrap();
    }

    /// The next message; `None` once the server has ended.
    pub fn receive(&self) -> Option<Value> {
        let received = self.messages.recv_timeout(TIMEOUT);
        assert!(received != Err(RecvTimeoutError::Timeout), "the server hangs");
        received.ok()
    }

    /// The processor time used so far, on Linux.
    pub fn processor_time(&self) -> Duration {
        let stat = fs::read_to_string(format!("/proc/{}/stat", self.child.id())).unwrap();
        let user_and_system = stat.rsplit_once(") ").unwrap().1.split(' ').skip(11).take(2);
        Duration::from_millis(10) * user_and_system.map(|ticks| ticks.parse::<u32>().unwrap()).sum()
    }

    /// The resident memory, on Linux.
    pub fn megabytes(&self) -> f64 {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let kilobytes = status.split_once("VmRSS:").unwrap().1.split_whitespace().next().unwrap();
        kilobytes.parse::<f64>().unwrap() / 1000.0
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

fn read(output: &mut impl BufRead) -> Option<Value> {
    let header: Vec<_> = output.lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let length = header.first()?.strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    let mut body = Vec::new();
    output.take(length).read_to_end(&mut body).ok()?;
    serde_json::from_slice(&body).ok()
}
