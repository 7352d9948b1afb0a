//! Every kind of claim. A variant's name in snake case is its key in the file.

use serde::{Deserialize, Serialize};

use super::{Claim, PairClaim};

/// Defines an enum of the types that implement a trait.
macro_rules! kinds {
    ($(#[$doc:meta])* $any:ident: $trait:ident { $($kind:ident($type:ty),)* }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        #[allow(missing_docs)]
        pub enum $any {
            $($kind(Box<$type>),)*
        }

        impl $any {
            /// The claim, whatever its kind.
            pub fn get(&self) -> &dyn $trait {
                match *self {
                    $(Self::$kind(ref claim) => &**claim,)*
                }
            }
        }

        $(impl From<$type> for $any {
            fn from(claim: $type) -> Self {
                Self::$kind(Box::new(claim))
            }
        })*
    };
}

kinds! {
    /// A claim about one figure.
    AnyClaim: Claim {
        Family(crate::family::Family),
        Implicit(crate::implicit::Implicit),
        Fourier(crate::fourier::Fourier),
        Drawing(crate::drawing::Drawing),
        Enclosed(crate::enclosed::Enclosed),
    }
}

kinds! {
    /// A claim about two figures.
    AnyPairClaim: PairClaim {
        Implicit(crate::implicit::Comparison),
        Fourier(crate::fourier::Comparison),
        Enclosed(crate::enclosed::Segments),
    }
}
