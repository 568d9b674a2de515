//! One call from arrival to reply: the journal, the faults and the replay around the routes.

use std::{convert::Infallible, io, sync::Arc};

use axum::{
    Router,
    body::{Body, Bytes, to_bytes},
    http::{Request, StatusCode, header},
    response::{IntoResponse, Response},
};
use futures_util::{StreamExt, stream};
use hyper::{body::Incoming, service::Service};
use hyper_util::service::TowerToHyperService;
use tokio::time::Instant;

use super::{Call, Shared, fault::Effect, journal::Entry};
use crate::api::{Paging, Refusal};

const LARGEST_REQUEST: usize = 1 << 20;

/// An error makes the server hang up.
pub(super) async fn answer(
    shared: Arc<Shared>,
    routes: Router,
    request: Request<Incoming>,
) -> io::Result<Response> {
    let (mut head, body) = request.into_parts();
    let body = to_bytes(Body::new(body), LARGEST_REQUEST).await.map_err(io::Error::other)?;
    let call = Call::new(&head, &body);
    let entry = Entry::open(&shared.journal, call.clone());
    let plan = Plan::new(&shared, &call)?;
    head.extensions.insert(plan.paging);

    let earlier = shared.replies.lock().earlier(&call);
    let reply = match earlier {
        // A fault stands in front of Adobe's memory, as a gateway does.
        Some(earlier) if plan.reply.is_none() => earlier,
        _ => {
            let duplicate = shared.replies.lock().is_duplicate(&call);
            let fresh = match plan.reply {
                Some(reply) => reply,
                None if duplicate => Refusal::new(400, "4120", "Duplicate request id").into_response(),
                None => {
                    let request = Request::from_parts(head, Body::from(body));
                    let Ok(reply) = TowerToHyperService::new(routes).call(request).await;
                    reply
                }
            };
            let (head, body) = fresh.into_parts();
            let body = to_bytes(body, usize::MAX).await.map_err(io::Error::other)?;
            let reply = Response::from_parts(head, body);
            shared.replies.lock().keep(&call, &reply);
            reply
        }
    };

    tokio::time::sleep_until(plan.due).await;
    if plan.hang_up {
        return Err(io::ErrorKind::ConnectionAborted.into());
    }
    let reply = if plan.endless { endless_reply() } else { reply.map(Body::from) };
    entry.answered(reply.status().as_u16());
    Ok(reply)
}

/// What the controls and the faults make of one call.
struct Plan {
    due: Instant,
    paging: Paging,
    reply: Option<Response>,
    hang_up: bool,
    endless: bool,
}

impl Plan {
    fn new(shared: &Shared, call: &Call) -> io::Result<Self> {
        let mut controls = shared.controls.lock();
        let mut plan = Self {
            due: Instant::now() + controls.delay,
            paging: Paging { most: controls.page_limit, ..Paging::default() },
            reply: None,
            hang_up: false,
            endless: false,
        };
        for effect in controls.faults.iter_mut().filter_map(|fault| fault.strike(call)) {
            match effect {
                Effect::Reply { status, body, retry_after } => {
                    let status = StatusCode::from_u16(status).map_err(io::Error::other)?;
                    let kind = if body.starts_with('{') { "application/json" } else { "text/html" };
                    let wait = retry_after.map(|seconds| [(header::RETRY_AFTER, seconds)]);
                    plan.reply = Some((status, [(header::CONTENT_TYPE, kind)], wait, body).into_response());
                }
                Effect::Redirect(url) => {
                    plan.reply =
                        Some((StatusCode::TEMPORARY_REDIRECT, [(header::LOCATION, url)]).into_response());
                }
                Effect::Drop => plan.hang_up = true,
                Effect::ExpireTokens => shared.vendor.tokens.expire(),
                Effect::Delay(delay) => plan.due += delay,
                Effect::ShortPage(items) => plan.paging.most = Some(items),
                Effect::Miscount(by) => plan.paging.miscount += by,
                Effect::EndlessPaging => plan.paging.endless = true,
                Effect::EndlessReply => plan.endless = true,
            }
        }
        Ok(plan)
    }
}

/// Valid JSON so far, for ever.
fn endless_reply() -> Response {
    let opening = stream::iter([Bytes::from_static(b"{\"padding\":\"")]);
    let chunks = opening.chain(stream::repeat(Bytes::from(vec![b'x'; 1 << 16])));
    let body = Body::from_stream(chunks.map(Ok::<_, Infallible>));
    ([(header::CONTENT_TYPE, "application/json")], body).into_response()
}
