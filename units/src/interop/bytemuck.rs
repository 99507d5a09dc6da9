//! The marker traits of `bytemuck`, with which a slice of quantities can be viewed as a slice of
//! their numbers, or of bytes, without copying. This file has the only `unsafe` in the crate.

// bytemuck's traits are unsafe to implement, and its derives would do the same out of sight.
#![allow(unsafe_code)]

use bytemuck::{Pod, TransparentWrapper, Zeroable};

use crate::{Quantity, Scaled, Temperature};

macro_rules! transparent {
    ($([$($marker:ident),*] $Type:ty;)*) => {$(
        // SAFETY: the type is `repr(transparent)` over `T`, and its other field, if it has one, is
        // `PhantomData`. It has no invariant, so all zeros are valid where they are for `T`.
        unsafe impl<$($marker,)* T: Zeroable> Zeroable for $Type {}

        // SAFETY: as above, it has the layout of `T` and no padding, and takes any bits that `T`
        // does.
        unsafe impl<$($marker: 'static,)* T: Pod> Pod for $Type {}

        // SAFETY: as above, it is a transparent wrapper that any `T` may be put into.
        unsafe impl<$($marker,)* T> TransparentWrapper<T> for $Type {}
    )*};
}

transparent! {
    [D] Quantity<D, T>;
    [] Temperature<T>;
    [D, S] Scaled<D, S, T>;
}
