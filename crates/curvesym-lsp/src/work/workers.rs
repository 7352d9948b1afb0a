//! Runs work by turns, so that slow work holds up no quick work.

use std::any::Any;
use std::num::NonZero;
use std::pin::pin;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use curvesym_algebra::cancel::Token;
use tokio::sync::Semaphore;
use tokio::time::timeout;

use super::{Panic, on_thread};

type Value = Box<dyn Any + Send>;

/// How long work may stay in each lane. After the last it has a lane without a limit.
const TURNS: [Duration; 3] = [Duration::from_millis(30), Duration::from_millis(300), Duration::from_secs(3)];

/// Lanes for ever slower work, each with a place for every core.
///
/// Nobody knows the cost of a curve beforehand, so all work starts in the first lane and moves on when
/// its turn is over. If the next lane is full, the work is stopped and starts afresh once there is room.
/// That bounds the threads and their memory, however many curves are slow.
#[derive(Clone)]
pub struct Workers(Arc<[Semaphore; TURNS.len() + 1]>);

impl Default for Workers {
    fn default() -> Self {
        Self::new(thread::available_parallelism().map_or(1, NonZero::get))
    }
}

impl Workers {
    fn new(places: usize) -> Self {
        Self(Arc::new(std::array::from_fn(|_| Semaphore::new(places))))
    }

    /// Runs `work`, perhaps more than once. Dropping the future stops it at its next checkpoint.
    pub async fn run<T: Send + 'static>(
        &self,
        work: impl Fn() -> T + Send + Sync + 'static,
    ) -> Result<T, Panic> {
        let value = self.run_any(Arc::new(move || Box::new(work()))).await?;
        Ok(*value.downcast().expect("it is what the work returned"))
    }

    /// The type of the value is hidden, so that this is compiled only once.
    async fn run_any(&self, work: Arc<dyn Fn() -> Value + Send + Sync>) -> Result<Value, Panic> {
        let mut lane = 0;
        loop {
            let mut place = self.0[lane].acquire().await.ok();
            let stop = StopOnDrop::default();
            let (token, work) = (stop.0.clone(), work.clone());
            let mut attempt = pin!(on_thread(move || token.run(&*work)));
            let ended = loop {
                let Some(&turn) = TURNS.get(lane).filter(|_| place.is_some()) else { break attempt.await };
                if let Ok(ended) = timeout(turn, &mut attempt).await {
                    break ended;
                }
                lane += 1;
                place = self.0[lane].try_acquire().ok();
                if place.is_none() {
                    stop.0.cancel();
                }
            };
            if let Some(value) = ended? {
                return Ok(value);
            }
        }
    }
}

#[derive(Default)]
struct StopOnDrop(Token);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

#[cfg(test)]
mod tests {
    use curvesym_algebra::cancel::checkpoint;
    use tokio::sync::mpsc;

    use super::*;

    #[tokio::test]
    async fn endless_work_lets_quick_work_by_and_stops_when_dropped() {
        let workers = Workers::new(1);
        let (alive, mut all_stopped) = mpsc::channel::<()>(1);
        let endless = futures_util::future::join_all(vec![alive; 5].into_iter().map(|alive| {
            workers.run(move || {
                while !alive.is_closed() {
                    checkpoint();
                    thread::sleep(Duration::from_millis(1));
                }
            })
        }));
        tokio::select! {
            biased;
            _ = endless => unreachable!(),
            quick = workers.run(|| 7) => assert_eq!(quick.unwrap(), 7),
        }
        assert_eq!(timeout(Duration::from_secs(30), all_stopped.recv()).await, Ok(None));
    }

    #[tokio::test]
    async fn work_that_lost_its_place_starts_again() {
        let workers = Workers::new(1);
        let slow = || {
            thread::sleep(4 * TURNS[0]);
            checkpoint();
            7
        };
        let (first, second) = tokio::join!(workers.run(slow), workers.run(slow));
        assert_eq!((first.unwrap(), second.unwrap()), (7, 7));
    }

    #[tokio::test]
    async fn a_panic_is_reported_and_frees_its_place() {
        let workers = Workers::new(1);
        assert!(workers.run(|| panic!("index 9")).await.unwrap_err().to_string().contains("index 9"));
        assert_eq!(workers.run(|| 7).await.unwrap(), 7);
    }
}
