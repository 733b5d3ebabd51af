//! The instructions for the inner loops, chosen at run time, since an installed program can assume none.
//!
//! Each loop has one source, which is compiled once for each set. None is written in the instructions of a set.

/// A set of instructions. On x86-64, each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Instructions {
    /// What the compiler may assume anyway. On 64-bit Arm that includes NEON.
    Baseline,
    #[cfg(target_arch = "x86_64")]
    Popcnt,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    /// With VPOPCNTDQ, which counts the bits of eight words at once.
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Instructions {
    /// Whether bits are counted sooner in vectors than word by word.
    #[inline(always)]
    pub fn counts_in_vectors(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        return self >= Self::Avx2;
        #[cfg(not(target_arch = "x86_64"))]
        return cfg!(target_feature = "neon");
    }
}

#[cfg(not(target_arch = "x86_64"))]
mod chosen {
    use super::Instructions;

    #[cfg(not(target_arch = "wasm32"))]
    pub fn instructions() -> &'static str {
        if cfg!(target_feature = "neon") { "neon" } else { "baseline" }
    }

    #[inline(always)]
    pub fn tuned<T>(inner_loop: impl FnOnce(Instructions) -> T) -> T {
        inner_loop(Instructions::Baseline)
    }

    #[inline(always)]
    pub fn prefetch<T>(_: &[T], _: usize) {}
}

#[cfg(target_arch = "x86_64")]
mod chosen {
    use super::Instructions::{self, Avx2, Avx512, Baseline, Popcnt};
    use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    use std::sync::LazyLock;

    const NAMES: [&str; 4] = ["baseline", "popcnt", "avx2", "avx512"];

    macro_rules! has {
        ($($feature:tt)+) => { $(is_x86_feature_detected!($feature))&&+ };
    }

    static BEST: LazyLock<Instructions> = LazyLock::new(|| {
        let sets = [
            (Baseline, true),
            (Popcnt, has!("popcnt")),
            (Avx2, has!("avx2" "bmi1" "bmi2" "lzcnt")),
            (Avx512, has!("avx512f" "avx512vl" "avx512bw" "avx512dq" "avx512vpopcntdq")),
        ];
        let cap = std::env::var("CYCLIC_SQUARES_INSTRUCTIONS").ok();
        let allowed = NAMES.iter().position(|&name| Some(name) == cap.as_deref()).map_or(sets.len(), |last| last + 1);
        sets[..allowed].iter().take_while(|set| set.1).last().map_or(Baseline, |set| set.0)
    });

    pub fn instructions() -> &'static str {
        NAMES[*BEST as usize]
    }

    #[target_feature(enable = "popcnt")]
    fn with_popcnt<T>(inner_loop: impl FnOnce(Instructions) -> T) -> T {
        inner_loop(Popcnt)
    }

    #[target_feature(enable = "popcnt,avx2,bmi1,bmi2,lzcnt")]
    fn with_avx2<T>(inner_loop: impl FnOnce(Instructions) -> T) -> T {
        inner_loop(Avx2)
    }

    #[target_feature(enable = "popcnt,avx2,bmi1,bmi2,lzcnt,avx512f,avx512vl,avx512bw,avx512dq,avx512vpopcntdq")]
    fn with_avx512<T>(inner_loop: impl FnOnce(Instructions) -> T) -> T {
        inner_loop(Avx512)
    }

    #[inline(always)]
    pub fn tuned<T>(inner_loop: impl FnOnce(Instructions) -> T) -> T {
        // SAFETY: the processor has reported each feature of the set that is chosen, and of those before it.
        unsafe {
            match *BEST {
                Baseline => inner_loop(Baseline),
                Popcnt => with_popcnt(inner_loop),
                Avx2 => with_avx2(inner_loop),
                Avx512 => with_avx512(inner_loop),
            }
        }
    }

    #[inline(always)]
    pub fn prefetch<T>(items: &[T], index: usize) {
        // SAFETY: every x86-64 processor has SSE, and the hint reads nothing, whatever its address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(index).cast()) }
    }
}

/// The instructions that the inner loops use on this machine: `avx512`, `avx2`, `popcnt`, `neon` or `baseline`. On
/// x86-64, the variable `CYCLIC_SQUARES_INSTRUCTIONS` can name a lesser set.
#[cfg(not(target_arch = "wasm32"))]
pub fn instructions() -> &'static str {
    chosen::instructions()
}

/// Whether `prefetch` does anything. It asks for an item to be drawn into the cache.
pub const CAN_PREFETCH: bool = cfg!(target_arch = "x86_64");

/// `tuned` runs a loop with the best instructions. The closure, and all that it calls, must be `#[inline(always)]`.
pub use chosen::{prefetch, tuned};
