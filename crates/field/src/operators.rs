/// Derives the owned forms of a binary operator from the one on two references.
macro_rules! forward_operators {
    ($type:ty: $($operator:ident $method:ident),*) => {$(
        impl $operator<$type> for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                (&self).$method(&other)
            }
        }
        impl $operator<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type {
                (&self).$method(other)
            }
        }
        impl $operator<$type> for &$type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                self.$method(&other)
            }
        }
    )*};
}

/// `Debug` as `Display`, and serde through the same decimal text.
macro_rules! written_as_text {
    ($type:ty) => {
        impl std::fmt::Debug for $type {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(self, out)
            }
        }
        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                out.collect_str(self)
            }
        }
        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                String::deserialize(input)?.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}

/// `+=`, `-=`, `*=`, `sum` and `product`, from the operators on references.
macro_rules! accumulating {
    ($type:ty) => {
        accumulating!($type: AddAssign add_assign +, SubAssign sub_assign -, MulAssign mul_assign *);
        accumulating!($type; Sum sum ZERO +, Product product ONE *);
    };
    ($type:ty: $($operator:ident $method:ident $symbol:tt),*) => {$(
        impl<T: std::borrow::Borrow<$type>> std::ops::$operator<T> for $type {
            fn $method(&mut self, other: T) {
                *self = &*self $symbol other.borrow();
            }
        }
    )*};
    ($type:ty; $($fold:ident $method:ident $start:ident $symbol:tt),*) => {$(
        impl<T: std::borrow::Borrow<$type>> std::iter::$fold<T> for $type {
            fn $method<I: Iterator<Item = T>>(values: I) -> Self {
                values.fold(Self::$start, |all, value| &all $symbol value.borrow())
            }
        }
    )*};
}
