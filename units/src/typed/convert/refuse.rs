//! The refusals of integer arithmetic: at compile time where it could round, and at run time where it does not fit.

/// The result of a conversion, which never wraps, in any build.
#[inline]
#[track_caller]
pub const fn expect_fit<T: Copy>(result: Option<T>) -> T {
    match result {
        Some(value) => value,
        None => panic!("the result does not fit its integer type"),
    }
}

/// Fails a `const` block. The error names its caller and not a macro of `core`, whose text only some machines have.
#[track_caller]
pub const fn refuse_if(is_refused: bool, message: &str) {
    if is_refused {
        panic!("{}", message);
    }
}

/// Stops the build if a conversion to an integer could round.
///
/// It must stand in the very function that the user calls, since the error points at that function's caller.
macro_rules! refuse_rounding {
    ($from:ty => $to:ty, $source:ty => $target:ty) => {
        const {
            let could_round = $crate::typed::convert::Between::<$from, $to>::could_round::<$source, $target>();
            let message = "this conversion could round: name a rounding with `convert_rounded`";
            $crate::typed::convert::refuse_if(could_round, message);
        }
    };
    ($from:ty => $to:ty, $number:ty) => {
        const {
            let could_round = $crate::typed::convert::Between::<$from, $to>::could_round::<$number, $number>();
            let message = "the result is in the left unit and could round: convert that side to a finer one";
            $crate::typed::convert::refuse_if(could_round, message);
        }
    };
}
pub(in crate::typed) use refuse_rounding;
