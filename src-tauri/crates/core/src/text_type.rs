/// Makes a type with `Display` and `FromStr` travel as a string, parsed on the way in.
macro_rules! travels_as_text {
    ($name:ident) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = String::deserialize(deserializer)?;
                text.parse().map_err(serde::de::Error::custom)
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{}({self})", stringify!($name))
            }
        }
    };
}

/// Gives a type that wraps upper-case ASCII bytes its `as_str`, `Display` and string form.
macro_rules! ascii_code {
    ($name:ident) => {
        impl $name {
            /// The code, in capitals.
            pub fn as_str(&self) -> &str {
                std::str::from_utf8(&self.0).unwrap_or_default()
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.as_str())
            }
        }

        travels_as_text!($name);
    };
}

/// Exactly `N` allowed characters, in capitals, whatever spaces surround them.
pub(crate) fn capitals<const N: usize>(text: &str, allowed: fn(&u8) -> bool) -> Option<[u8; N]> {
    let bytes: [u8; N] = text.trim().as_bytes().try_into().ok()?;
    bytes.iter().all(allowed).then(|| bytes.map(|byte| byte.to_ascii_uppercase()))
}
