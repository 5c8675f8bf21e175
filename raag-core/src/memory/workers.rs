//! Threads for the length of one call.
//!
//! rayon's global pool would be dead in a child after `fork`, so each call starts its own and joins
//! it. It starts as many threads as it can. If that is fewer than two, the calling thread does the work.

#[cfg(feature = "parallel")]
use crate::memory::buffer::{try_push, try_vec};

/// A pool of threads, or else the calling thread alone.
#[derive(Default)]
pub(crate) struct Workers<'a> {
    #[cfg(feature = "parallel")]
    pool: Option<&'a rayon::ThreadPool>,
    lifetime: std::marker::PhantomData<&'a ()>,
}

#[cfg(not(feature = "parallel"))]
impl Workers<'_> {
    pub fn scope<R>(_threads: usize, _useful: usize, body: impl FnOnce(&Workers<'_>) -> R) -> R {
        body(&Workers::default())
    }
}

#[cfg(feature = "parallel")]
impl Workers<'_> {
    /// More threads than this would only cost memory.
    const MOST: usize = 1024;
    /// The address space that a new thread may claim: its stack, and an arena of glibc's `malloc`.
    const THREAD_BYTES: usize = 68 << 20;

    /// Runs `body` with `threads` workers, or one for each core if that is 0, but at most `useful`.
    pub fn scope<R>(threads: usize, useful: usize, body: impl FnOnce(&Workers<'_>) -> R) -> R {
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        let wanted = if threads == 0 && useful > 1 { cores() } else { threads };
        let mut count = Self::that_fit(wanted.min(useful).min(Self::MOST));
        let mut handles = Vec::new();
        let mut pool = None;
        while count > 1 && pool.is_none() {
            let builder = rayon::ThreadPoolBuilder::new().num_threads(count);
            let builder = builder.spawn_handler(|worker| {
                handles.push(std::thread::Builder::new().spawn(|| worker.run())?);
                Ok(())
            });
            pool = builder.build().ok();
            if pool.is_none() {
                // The system refused a thread, and rayon has told the others to end.
                count = handles.len().min(count - 1);
                Self::join(&mut handles);
            }
        }
        // Every thread has started before the work takes its large blocks.
        pool.iter().for_each(|pool| drop(pool.broadcast(|_| ())));
        let result = body(&Workers { pool: pool.as_ref(), ..Workers::default() });
        drop(pool);
        Self::join(&mut handles);
        result
    }

    fn join(handles: &mut Vec<std::thread::JoinHandle<()>>) {
        // rayon hands a worker's panic to the caller, so these have nothing to report.
        handles.drain(..).for_each(|handle| drop(handle.join()));
    }

    /// How many of the wanted threads fit in the address space, with as much as one takes to spare.
    /// A thread that cannot get its first small blocks aborts the process, so the space is tried
    /// first. It is never touched.
    fn that_fit(wanted: usize) -> usize {
        if wanted <= 1 {
            return wanted;
        }
        let mut blocks = Vec::new();
        let mut claim = || -> crate::Result<()> {
            Ok(try_push(&mut blocks, try_vec::<u8>(Self::THREAD_BYTES)?)?)
        };
        let claimed = (0..=wanted).take_while(|_| claim().is_ok()).count();
        std::hint::black_box(blocks);
        claimed.saturating_sub(1)
    }
}

impl Workers<'_> {
    pub fn count(&self) -> usize {
        #[cfg(feature = "parallel")]
        if let Some(pool) = self.pool {
            return pool.current_num_threads();
        }
        1
    }

    /// Runs `each` on every item, and `beside` at the same time.
    pub fn each_beside<T: Send, R: Send>(
        &self,
        items: &mut [T],
        each: impl Fn(&mut T) + Send + Sync,
        beside: impl FnOnce() -> R + Send,
    ) -> R {
        #[cfg(feature = "parallel")]
        if let Some(pool) = self.pool {
            use rayon::prelude::*;
            return pool.join(beside, || items.par_iter_mut().with_max_len(1).for_each(each)).0;
        }
        items.iter_mut().for_each(each);
        beside()
    }
}
