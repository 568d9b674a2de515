//! One call from the window: its arguments, its job, and its reply.

use std::{
    collections::HashMap,
    pin::Pin,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use pricedesk_app::{App, Error, Job, Result, core::Parts};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use tauri::{
    AppHandle, Emitter, Manager, Wry,
    ipc::{CommandArg, CommandItem, InvokeBody, InvokeError, Response},
};

pub(crate) type Reply = Result<Response>;

/// Read here and not by Tauri, so that a bad argument is answered with our own error type.
pub(crate) struct Call {
    shell: AppHandle,
    arguments: Value,
}

impl CommandArg<'_, Wry> for Call {
    fn from_command(command: CommandItem<'_, Wry>) -> Result<Self, InvokeError> {
        let arguments = match command.message.payload() {
            InvokeBody::Json(arguments) => arguments.clone(),
            InvokeBody::Raw(_) => Value::Null,
        };
        Ok(Self { shell: command.message.webview().app_handle().clone(), arguments })
    }
}

impl Call {
    pub(crate) fn app(&self) -> Arc<App> {
        self.shell.state::<Arc<App>>().inner().clone()
    }

    pub(crate) fn argument<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        T::deserialize(&self.arguments[name]).map_err(|error| {
            let cause = error.to_string();
            // Our own types refuse a value with a whole sentence.
            let message = if cause.ends_with('.') {
                cause
            } else {
                format!("The value for “{name}” cannot be used: {cause}.")
            };
            Error::input("invalid-argument", message)
        })
    }

    /// The job that the call names, which can be cancelled while the guard lives.
    pub(crate) fn job(&self) -> Result<(Job, Option<Running>)> {
        let Some(id) = self.argument::<Option<String>>("job")? else { return Ok((Job::default(), None)) };
        let (shell, name) = (self.shell.clone(), id.clone());
        let job = Job::new(move |done, total| {
            let _ = shell.emit("progress", json!({ "job": name, "done": done, "total": total }));
        });
        self.shell.state::<Jobs>().running().insert(id.clone(), job.clone());
        Ok((job, Some(Running { shell: self.shell.clone(), id })))
    }
}

/// The jobs under way, by id.
#[derive(Default)]
pub(crate) struct Jobs(Mutex<HashMap<String, Job>>);

impl Jobs {
    pub(crate) fn running(&self) -> MutexGuard<'_, HashMap<String, Job>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub(crate) struct Running {
    shell: AppHandle,
    id: String,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.shell.state::<Jobs>().running().remove(&self.id);
    }
}

pub(crate) fn reply<T: Serialize>(result: Result<T>) -> Reply {
    let value = result.inspect_err(|error| tracing::warn!(code = error.code, "a command failed"))?;
    Parts::included(|| serde_json::to_string(&value)).map(Response::new).map_err(|error| broken(&error))
}

/// On a task of its own, so that even a panic gives the window an answer.
pub(crate) async fn run(work: Pin<Box<dyn Future<Output = Reply> + Send>>) -> Reply {
    tauri::async_runtime::spawn(work).await.map_err(|error| broken(&error))?
}

pub(crate) async fn run_blocking(work: Box<dyn FnOnce() -> Reply + Send>) -> Reply {
    tauri::async_runtime::spawn_blocking(work).await.map_err(|error| broken(&error))?
}

fn broken(error: &dyn std::error::Error) -> Error {
    tracing::error!(%error, "a command broke");
    Error::input(
        "internal",
        "Pricedesk met a fault of its own. Your data is safe. Try again, and report it with “Copy diagnostics” in Settings.",
    )
}
