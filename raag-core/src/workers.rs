//! Threads for the length of one call.
//!
//! rayon's global pool would be dead in a child after `fork`, so each call starts its own and joins
//! it. If the threads cannot be started, the calling thread does the work.

#[cfg(feature = "parallel")]
use crate::buffer::{try_push, try_vec};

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
        let count = wanted.min(useful).min(Self::MOST);
        if count <= 1 || !Self::has_room(count) {
            return body(&Workers::default());
        }
        let mut handles = Vec::with_capacity(count);
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(count)
            .spawn_handler(|worker| {
                handles.push(std::thread::Builder::new().spawn(|| worker.run())?);
                Ok(())
            })
            .build()
            .ok();
        // Every thread has started before the work takes its large blocks.
        pool.iter().for_each(|pool| drop(pool.broadcast(|_| ())));
        let result = body(&Workers { pool: pool.as_ref(), ..Workers::default() });
        drop(pool);
        // rayon hands a worker's panic to the caller, so these have nothing to report.
        handles.into_iter().for_each(|handle| drop(handle.join()));
        result
    }

    /// A thread that cannot get its first small blocks aborts the process, so the address space is
    /// tried first. It is never touched.
    fn has_room(count: usize) -> bool {
        let mut blocks = Vec::new();
        let mut claim = || try_push(&mut blocks, try_vec::<u8>(Self::THREAD_BYTES)?);
        let has_room = (0..=count).all(|_| claim().is_ok());
        std::hint::black_box(blocks);
        has_room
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
