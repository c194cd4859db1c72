//! The names that `trace` and `detect` know commands by. Programs read them, so they outlast a variant's name.

pub trait Named {
    fn name(&self) -> &'static str;

    /// What it carries, with commas between. Empty if that is nothing.
    fn arguments(&self) -> String;

    /// The name, and any arguments in brackets.
    fn in_full(&self) -> String {
        match self.arguments() {
            arguments if arguments.is_empty() => self.name().to_owned(),
            arguments => format!("{}({arguments})", self.name()),
        }
    }
}

/// Implements [`Named`] for an enum, from a line for each variant.
///
/// The arguments are what the line binds, or else the `String` after `with`. A variant after `wrapping` goes by
/// the name of what it holds.
macro_rules! names {
    ($type:ty $(, wrapping $wrapper:ident)? {
        $($variant:ident $(($($item:ident),+))? $({ $($field:ident),+ })? => $name:literal $(with $own:expr)?,)+
    }) => {
        impl $crate::emulator::Named for $type {
            fn name(&self) -> &'static str {
                match self {
                    $(Self::$wrapper(inner) => $crate::emulator::Named::name(inner),)?
                    $(Self::$variant { .. } => $name,)+
                }
            }

            fn arguments(&self) -> String {
                match self {
                    $(Self::$wrapper(inner) => $crate::emulator::Named::arguments(inner),)?
                    $(Self::$variant $(($($item,)+ ..))? $({ $($field,)+ .. })? => {
                        names!(@arguments [$($own)?] [$($($item)+)?] [$($($field)+)?])
                    })+
                }
            }
        }
    };
    (@arguments [$own:expr] $items:tt $fields:tt) => { $own };
    (@arguments [] [] []) => { String::new() };
    (@arguments [] [$($item:ident)+] []) => { [$(format!("{:?}", $item)),+].join(", ") };
    (@arguments [] [] [$($field:ident)+]) => { [$(format!("{}: {:?}", stringify!($field), $field)),+].join(", ") };
}
pub(crate) use names;
