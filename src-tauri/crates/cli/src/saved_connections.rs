//! `connections`: the saved connections. Secrets come from the environment, a prompt or standard input.

use std::io::{self, IsTerminal};

use clap::{Args, Subcommand};
use pricedesk_app::{
    App, Error, Result,
    connections::{
        CLIENT_ID_VARIABLE, Connection, ConnectionDraft, SecretKind, Secrets, SecretsPlace, Service,
    },
};
use secrecy::SecretString;
use serde_json::json;

use crate::{
    Outcome,
    context::Context,
    output::{self, Rows},
};

#[derive(Subcommand, Default)]
pub enum Connections {
    /// Show the connections (the default)
    #[default]
    List,
    /// Add a connection: to Adobe, or with --referer to AppXite
    ///
    /// Secrets are read from PRICEDESK_CLIENT_SECRET, or PRICEDESK_APPXITE_KEY and PRICEDESK_APPXITE_TOKEN.
    /// One that is not set is asked for, or read as a line of standard input.
    Add {
        name: String,
        /// Use Adobe's sandbox in place of production
        #[arg(long, conflicts_with_all = ["adobe_url", "referer"])]
        sandbox: bool,
        #[command(flatten)]
        details: Details,
    },
    /// Change a connection
    Edit {
        name: String,
        /// Give the connection another name
        #[arg(long, value_name = "NAME")]
        rename: Option<String>,
        /// Read new secrets, as add does. Needed when a host changes
        #[arg(long)]
        new_secrets: bool,
        #[command(flatten)]
        details: Details,
    },
    /// Check that the service accepts a connection's credentials
    Test { name: String },
    /// Remove a connection, and its secrets from the keychain
    Remove { name: String },
}

#[derive(Args)]
pub struct Details {
    /// Adobe's client id [add's default: PRICEDESK_CLIENT_ID]
    #[arg(long, value_name = "ID")]
    client_id: Option<String>,
    /// The root of Adobe's API, where it is not the usual one
    #[arg(long, value_name = "URL", requires = "token_url")]
    adobe_url: Option<String>,
    /// The address of Adobe's token service, where it is not the usual one
    #[arg(long, value_name = "URL", requires = "adobe_url")]
    token_url: Option<String>,
    /// The address of your AppXite platform
    #[arg(long, value_name = "URL")]
    referer: Option<String>,
    /// The root of AppXite's API, where it is not the usual one
    #[arg(long, value_name = "URL")]
    appxite_url: Option<String>,
    /// AppXite's environment: Sandbox or Production
    #[arg(long, value_name = "NAME")]
    environment: Option<String>,
    /// The language of AppXite's replies
    #[arg(long, value_name = "en-US")]
    language: Option<String>,
}

impl Details {
    fn names_appxite(&self) -> bool {
        [&self.referer, &self.appxite_url, &self.environment, &self.language]
            .iter()
            .any(|flag| flag.is_some())
    }

    /// `service`, with these flags in the place of its settings.
    fn apply(self, service: Service) -> Result<Service> {
        match service {
            Service::Adobe { url, token_url, client_id } if !self.names_appxite() => Ok(Service::Adobe {
                url: self.adobe_url.unwrap_or(url),
                token_url: self.token_url.unwrap_or(token_url),
                client_id: self.client_id.unwrap_or(client_id),
            }),
            Service::AppXite { url, referer, environment, language }
                if self.client_id.is_none() && self.adobe_url.is_none() =>
            {
                Ok(Service::AppXite {
                    url: self.appxite_url.unwrap_or(url),
                    referer: self.referer.unwrap_or(referer),
                    environment: self.environment.or(environment),
                    language: self.language.or(language),
                })
            }
            _ => Err(Error::input(
                "invalid-connection",
                "A connection leads either to Adobe or to AppXite. Leave out the other vendor's flags.",
            )),
        }
    }
}

impl Connections {
    pub fn run(self, context: &Context) -> Result<Outcome> {
        let Context { app, format } = context;
        match self {
            Self::List => {
                let connections = app.connections()?;
                output::show(*format, &json!({"connections": connections}), &[], || rows(&connections))
            }
            Self::Add { name, sandbox, details } => {
                let client_id = std::env::var(CLIENT_ID_VARIABLE).unwrap_or_default();
                let usual = if details.names_appxite() {
                    Service::appxite("")
                } else {
                    Service::adobe(sandbox, &client_id)
                };
                let service = details.apply(usual)?;
                let missing = match &service {
                    Service::Adobe { client_id, .. } => client_id.is_empty().then_some("--client-id"),
                    Service::AppXite { referer, .. } => referer.is_empty().then_some("--referer"),
                };
                if let Some(flag) = missing {
                    return Err(Error::input(
                        "invalid-connection",
                        format!("A connection to {} needs {flag}.", service.vendor()),
                    ));
                }
                let secrets = Secrets::gather(&service, read_secret)?;
                save(
                    context,
                    &ConnectionDraft { name, previous_name: None, service, secrets, session_only: false },
                )
            }
            Self::Edit { name, rename, new_secrets, details } => {
                let saved = draft_of(app, &name)?;
                let service = details.apply(saved.service)?;
                let secrets =
                    if new_secrets { Secrets::gather(&service, read_secret)? } else { saved.secrets };
                save(
                    context,
                    &ConnectionDraft { name: rename.unwrap_or(saved.name), service, secrets, ..saved },
                )
            }
            Self::Test { name } => {
                let verdict = context.block_on(app.test_connection(&draft_of(app, &name)?))?;
                output::done(*format, &json!({"message": verdict}), &[], &verdict)
            }
            Self::Remove { name } => {
                let removed = app.remove_connection(&name)?;
                output::done(*format, &removed, &removed.notes, &format!("Removed “{}”.", removed.name))
            }
        }?;
        Ok(Outcome::Done)
    }
}

/// A connection as it is, keeping its secrets.
fn draft_of(app: &App, name: &str) -> Result<ConnectionDraft> {
    let Connection { name, service, .. } = app.connection(name)?;
    Ok(ConnectionDraft {
        previous_name: Some(name.clone()),
        name,
        service,
        secrets: Secrets::default(),
        session_only: false,
    })
}

fn save(context: &Context, draft: &ConnectionDraft) -> Result<()> {
    let saved = context.app.save_connection(draft).map_err(|mut error| {
        error.message += match error.code.as_str() {
            "keychain-unavailable" => " Without one, give each command --adobe-url or --appxite-url and the secrets in the environment.",
            "secrets-needed" if draft.previous_name.is_some() => " Add --new-secrets.",
            _ => "",
        };
        error
    })?;
    let sentence = format!("Saved “{}”. Its secrets are in the keychain.", saved.name);
    output::done(context.format, &json!({"connection": saved}), &[], &sentence)
}

fn read_secret(kind: SecretKind) -> Result<Option<SecretString>> {
    let secret = std::env::var(kind.variable()).ok().or_else(|| ask_for_secret(kind.label()));
    let secret = secret.filter(|secret| !secret.trim().is_empty()).ok_or_else(|| {
        let advice =
            format!("No {} was given. Set {}, or send it on standard input.", kind.label(), kind.variable());
        Error::input("secrets-needed", advice)
    })?;
    Ok(Some(secret.into()))
}

/// From a prompt that does not show it, or else from a line of standard input.
pub fn ask_for_secret(label: &str) -> Option<String> {
    if io::stdin().is_terminal() {
        rpassword::prompt_password(format!("Paste the {label} (not shown): ")).ok()
    } else {
        io::stdin().lines().next()?.ok()
    }
}

fn rows(connections: &[Connection]) -> Rows {
    let mut rows = Rows::new(["Name", "Service", "Address", "Secrets"]);
    for connection in connections {
        let (address, secrets) = match connection.secrets {
            _ if connection.demo => ("built in, with made-up data", "none needed"),
            SecretsPlace::Keychain => (connection.service.url(), "in the keychain"),
            SecretsPlace::Session | SecretsPlace::Missing => (connection.service.url(), "not saved"),
        };
        rows.push([&connection.name, connection.service.vendor(), address, secrets].map(str::to_owned));
    }
    rows
}
