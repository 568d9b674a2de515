//! Writes the TypeScript side of the commands from their Rust types.

use std::collections::BTreeMap;

use ts_rs::{Config, TS, TypeVisitor};

/// The contents of ui/src/ipc/bindings.ts.
pub fn typescript() -> String {
    let config = Config::new().with_large_int("number");
    let mut bindings = Bindings { config, types: BTreeMap::new(), commands: BTreeMap::new() };
    bindings.visit::<pricedesk_app::Error>();
    bindings.command::<()>("cancel_job", &["job: string".into()]);
    for area in crate::commands::AREAS {
        (area.describe)(&mut bindings);
    }
    let types: String = bindings.types.into_values().collect();
    let commands: String = bindings.commands.into_values().collect();
    format!(
        "// Generated from the Rust types by scripts/bindings. Do not edit.\n\n{types}export type Commands = {{\n{commands}}};\n"
    )
}

pub(crate) struct Bindings {
    config: Config,
    types: BTreeMap<String, String>,
    commands: BTreeMap<&'static str, String>,
}

impl Bindings {
    pub(crate) fn argument<T: TS + 'static>(&mut self, name: &str) -> String {
        self.visit::<T>();
        format!("{name}: {}", T::name(&self.config))
    }

    pub(crate) fn command<T: TS + 'static>(&mut self, name: &'static str, arguments: &[String]) {
        let result = self.argument::<T>("result");
        let arguments = match arguments {
            [] => "Record<string, never>".into(),
            _ => format!("{{ {} }}", arguments.join("; ")),
        };
        let earlier = self.commands.insert(name, format!("  {name}: {{ args: {arguments}; {result} }};\n"));
        assert!(earlier.is_none(), "two commands are named {name}");
    }
}

impl TypeVisitor for Bindings {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        T::visit_generics(self);
        // Only our own types have a file to go to; the rest are TypeScript's.
        if T::output_path().is_some() {
            let name = T::ident(&self.config);
            let declaration =
                format!("{}export {}\n\n", T::docs().unwrap_or_default(), T::decl(&self.config));
            if let Some(earlier) = self.types.insert(name.clone(), declaration.clone()) {
                assert!(earlier == declaration, "two types are named {name}: rename one with #[ts(rename)]");
                return;
            }
        }
        T::visit_dependencies(self);
    }
}
