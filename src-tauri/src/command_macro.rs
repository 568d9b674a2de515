/// Declares an area's Tauri commands, and their TypeScript signatures.
///
/// ```text
/// commands! {
///     fn rename_list(app, id: u32, name: String) -> ListSummary { app.rename_list(id, &name) }
///     async fn fetch(app, request: Request; job) -> Fetched { app.fetch(request, &job).await }
/// }
/// ```
///
/// A body gives a `Result` of the declared type. A plain `fn` runs on a thread that may block.
/// `; job` adds the argument `job`: an id under which progress is reported and `cancel_job` stops the work.
macro_rules! commands {
    ($(
        $(async $($is_async:lifetime)?)? fn $name:ident($app:ident $(, $arg:ident: $kind:ty)* $(; $job:ident)?) -> $result:ty $body:block
    )*) => {
        $(
            #[tauri::command]
            async fn $name(call: $crate::call::Call) -> $crate::call::Reply {
                let $app = call.app();
                $(let $arg: $kind = call.argument(stringify!($arg))?;)*
                $(let ($job, _running) = call.job()?;)?
                commands!(@run $(async $($is_async)?)? $result $body)
            }
        )*

        pub(super) const AREA: $crate::commands::Area = $crate::commands::Area {
            names: &[$(stringify!($name)),*],
            handle: tauri::generate_handler![$($name),*],
            describe: |bindings| {$(
                let arguments = [
                    $(bindings.argument::<$kind>(stringify!($arg)),)*
                    $(bindings.argument::<String>(stringify!($job)),)?
                ];
                bindings.command::<$result>(stringify!($name), &arguments);
            )*},
        };
    };
    (@run async $result:ty $body:block) => {
        $crate::call::run(Box::pin(async move { $crate::call::reply::<$result>(async $body.await) })).await
    };
    (@run $result:ty $body:block) => {
        $crate::call::run_blocking(Box::new(move || {
            let work = move || $body;
            $crate::call::reply::<$result>(work())
        }))
        .await
    };
}
