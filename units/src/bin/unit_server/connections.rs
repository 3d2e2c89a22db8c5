//! Accepting connections, with bounds on their number, their size and their time.

use std::{io, pin::pin, sync::Arc, time::Duration};

use axum::Router;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{Semaphore, watch};
use tokio::time::{sleep, timeout};

/// Further clients wait in the system's queue. This is below the usual limit of 1,024 open files.
const MOST_CONNECTIONS: u32 = 960;

/// The most bytes of request line and headers.
const LARGEST_HEAD: usize = 32 << 10;

/// After this many timeouts even a busy connection is closed, which also ends one whose client has stopped reading.
const TIMEOUTS_IN_A_LIFE: u32 = 6;

/// How long a request in progress may still take once its connection is to close.
const GRACE: Duration = Duration::from_secs(2);

/// Serves `routes` until `stop` is ready, and then until the requests in progress are answered.
///
/// `axum::serve` would be shorter, but it waits for ever for a client's headers.
pub async fn serve(listener: TcpListener, routes: Router, patience: Duration, stop: impl Future<Output = ()>) {
    let slots = Arc::new(Semaphore::new(MOST_CONNECTIONS as usize));
    let (closing, closed) = watch::channel(());
    let accept = async {
        while let Ok(slot) = Arc::clone(&slots).acquire_owned().await {
            match listener.accept().await {
                Ok((stream, _)) => {
                    let connection = converse(stream, routes.clone(), patience, closed.clone());
                    tokio::spawn(async move {
                        connection.await;
                        drop(slot);
                    });
                }
                // Out of file descriptors, most likely: some come free as connections end.
                Err(_) => sleep(Duration::from_millis(50)).await,
            }
        }
    };
    tokio::select! {
        () = accept => {}
        () = stop => {}
    }
    drop((listener, closing));
    drop(slots.acquire_many(MOST_CONNECTIONS).await);
}

/// Serves one connection. Its errors are the client's, and hyper has answered those that can be answered.
async fn converse(stream: TcpStream, routes: Router, patience: Duration, mut closed: watch::Receiver<()>) {
    stream.set_nodelay(true).ok();
    let mut connection = pin!(
        http1::Builder::new()
            .timer(TokioTimer::new())
            .header_read_timeout(patience)
            .max_header_size(LARGEST_HEAD)
            // The buffer's limit is only checked between reads, so it is no exact limit on a head.
            .max_buf_size(LARGEST_HEAD)
            .half_close(true)
            .serve_connection(TokioIo::new(stream), TowerToHyperService::new(routes))
    );
    tokio::select! {
        _ = connection.as_mut() => return,
        _ = closed.changed() => {}
        () = sleep(patience * TIMEOUTS_IN_A_LIFE) => {}
    }
    connection.as_mut().graceful_shutdown();
    drop(timeout(GRACE, connection).await);
}

/// Starts listening for an interrupt or a request to terminate. The future is ready when one has come.
#[cfg(unix)]
pub fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};

    let (mut interrupt, mut terminate) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

/// Starts listening for Ctrl-C. The future is ready when it has come.
#[cfg(windows)]
pub fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move {
        interrupt.recv().await;
    })
}
