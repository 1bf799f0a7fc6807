//! Work spread over a fixed number of cores, and panics turned into errors.

use std::num::NonZeroUsize;
use std::panic;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use crate::input::{Fault, catch_panic};

/// Typst recurses deeply, and Windows gives a thread only 1 MB.
const STACK: usize = 32 << 20;

/// The results of `work`, in the order of `items` whatever the number of jobs.
///
/// Typst uses rayon itself. Each job is a rayon pool of one thread, so that it keeps to one core, and so that a thread
/// which waits inside Typst cannot take up a second project and hold both in memory.
pub fn map<T: Sync, R: Send>(items: &[T], jobs: NonZeroUsize, work: impl Fn(&T) -> R + Sync) -> Result<Vec<R>, Fault> {
    let refused = |error: &dyn std::fmt::Display| {
        Fault::new("--jobs", format!("a thread cannot be started: {error}"), "Ask for fewer.")
    };
    let next = AtomicUsize::new(0);
    let job = || {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(1)
            .stack_size(STACK)
            .build()
            .map_err(|error| refused(&error))?;
        let claim = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|index| *index < items.len());
        Ok(pool.install(|| std::iter::from_fn(claim).map(|index| (index, work(&items[index]))).collect::<Vec<_>>()))
    };
    let mut results = thread::scope(|scope| {
        let others: Vec<_> =
            (1..jobs.get().min(items.len())).map(|_| thread::Builder::new().spawn_scoped(scope, job)).collect();
        let mut results = job()?;
        for other in others {
            results.extend(
                other.map_err(|error| refused(&error))?.join().unwrap_or_else(|panic| panic::resume_unwind(panic))?,
            );
        }
        Ok(results)
    })?;
    results.sort_unstable_by_key(|(index, _)| *index);
    Ok(results.into_iter().map(|(_, result)| result).collect())
}

/// One piece of work, with a job's stack.
pub fn alone<R: Send>(work: impl Fn() -> R + Sync) -> Result<R, Fault> {
    map(&[()], NonZeroUsize::MIN, |()| guarded(&work))?.remove(0)
}

/// A mistake in this program, reported as a fault of the work that met it.
pub fn internal(cause: impl std::fmt::Display) -> Fault {
    Fault::new(
        "seiscalc",
        format!("internal error: {cause}"),
        "This is a fault in the program, not in the input. Please report it.",
    )
}

pub fn guarded<R>(work: impl FnOnce() -> R) -> Result<R, Fault> {
    catch_panic(work).map_err(internal)
}
