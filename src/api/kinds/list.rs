//! What one entry in the list of kinds turns into.

use crate::Spec;
use crate::api::fields::Fields;
use crate::api::spec::Nesting;
use crate::base::error::Result;

pub struct Kind {
    /// As in Rust, like those of its fields, which have spaces between them.
    pub name: &'static str,
    pub fields: &'static str,
    pub read: fn(&mut Fields, &mut Nesting) -> Result<Spec>,
}

/// Makes of each entry a variant of [`Spec`], the reader of its fields, and the call that builds its code. That
/// function gets the builder, and then the fields in their order.
macro_rules! kinds {
    ($($(#[$doc:meta])* $Kind:ident { $($(#[ts = $ts:literal])? $field:ident: $Type:ty),* } => $build:path,)*) => {
        /// A code as plain data. Where `q` is left out, it is that of the field that a text names, or else 2.
        /// Without `root`, β comes from the Conway polynomial.
        ///
        /// It reads from and writes to the same JSON as the JavaScript API. In Rust it comes from the constructor
        /// with the name of its kind, which checks nothing: the job that takes the spec does.
        ///
        /// ```
        /// use cyclic_squares::{Spec, analyze};
        ///
        /// let golay = Spec::defining_set(2, 23, [1]).extend();
        /// let code = analyze(&golay.clone().direct_sum(golay)).finish()?;
        /// assert_eq!((code.length, code.dimension), (48, 24));
        /// # Ok::<(), cyclic_squares::Error>(())
        /// ```
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields = nullable))]
        #[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
        #[non_exhaustive]
        pub enum Spec {
            $($(#[$doc])* #[non_exhaustive] $Kind {
                $(
                    #[doc = concat!(" ", meanings::meaning!($Kind $field))]
                    $(#[cfg_attr(feature = "typescript", ts(optional, type = $ts))])?
                    $field: $Type,
                )*
                #[doc(hidden)]
                #[serde(skip)]
                foreign: Foreign,
            },)*
        }

        impl Spec {
            pub(super) const KINDS: &[list::Kind] = &[$(list::Kind {
                name: stringify!($Kind),
                fields: stringify!($($field)*),
                read: |fields, nesting| {
                    $(let $field = FromField::read(fields, stringify!($field), nesting)?;)*
                    Ok(Self::$Kind { $($field,)* foreign: Foreign::among(fields) })
                },
            },)*];

            pub(super) fn code<'a>(&'a self, builder: &'a mut Builder) -> Pending<'a, Result<Code>> {
                match self {
                    $(Self::$Kind { $($field,)* .. } => Box::pin($build(builder, $($field),*)),)*
                }
            }

            /// The specs that this one is made from, each with the name of its field.
            pub(super) fn parts(&self) -> Vec<(&'static str, &Spec)> {
                let fields = match self {
                    $(Self::$Kind { $($field,)* .. } => vec![$((stringify!($field), $field.part())),*],)*
                };
                fields.into_iter().filter_map(|(name, part)| Some((name, part?))).collect()
            }

            /// The names in Rust of those that are not left out.
            pub(super) fn given_fields(&self) -> Vec<&'static str> {
                let fields = match self {
                    $(Self::$Kind { $($field,)* .. } => vec![$((stringify!($field), $field.is_given())),*],)*
                };
                fields.into_iter().filter_map(|(name, is_given)| is_given.then_some(name)).collect()
            }

            /// Makes each job refuse this spec, where it would otherwise read it with a doubt. That is no part of
            /// its JSON.
            pub fn strict(mut self) -> Self {
                let ($(Self::$Kind { foreign, .. })|*) = &mut self;
                foreign.is_strict = true;
                self
            }

            pub(super) fn foreign(&self) -> &Foreign {
                let ($(Self::$Kind { foreign, .. })|*) = self;
                foreign
            }

            /// With this value of an optional field. As in JSON, a kind that has no such field ignores it.
            /// Requests do not use it, since each copy of it would add kilobytes to the wasm.
            pub(super) fn with<T: 'static>(mut self, name: &str, value: T) -> Self {
                let fields: Vec<(&str, &mut dyn std::any::Any)> = match &mut self {
                    $(Self::$Kind { $($field,)* .. } => vec![$((stringify!($field), $field)),*],)*
                };
                if let Some(field) = fields.into_iter().find(|field| field.0 == name).and_then(|field| field.1.downcast_mut()) {
                    *field = Some(value);
                }
                self
            }
        }
    };
}

pub(super) use kinds;
