//! `unit_server`: the web converter, a page for people and three routes for programs.

mod completion;
mod connections;
mod details;
mod fields;
mod html;
mod namesakes;
mod outcome;
mod page;
mod panel;
mod request;
mod routes;
#[path = "../shared/mod.rs"]
#[allow(dead_code, unused_imports, reason = "some of it serves only the other program")]
mod shared;

use std::io::{self, Write};
use std::{net::SocketAddr, process::ExitCode, time::Duration};

use clap::{ArgMatches, Command, value_parser};
use tokio::net::TcpListener;

use crate::shared::{calculator_args, calculator_from, option};

const EXAMPLES: &str = "\
Examples:
  unit_server
  unit_server --listen 127.0.0.1:9000 --definitions plant.txt
  curl '127.0.0.1:8080/convert_trivial?measurement=10+tons&units=lb'";

fn command() -> Command {
    Command::new("unit_server")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Serves a page that converts units, and the same conversions as text and JSON")
        .arg(
            option("listen", "ADDRESS", "The IP address and port to listen on; port 0 picks a free one")
                .value_parser(value_parser!(SocketAddr))
                .default_value("127.0.0.1:8080"),
        )
        .arg(
            option("timeout", "SECONDS", "How long a client may take over the head or the body of a request")
                .value_parser(value_parser!(u64).range(1..=3600))
                .default_value("10"),
        )
        .args(calculator_args())
        .after_help(EXAMPLES)
}

fn main() -> ExitCode {
    match run(&command().get_matches()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

// One thread is enough: a conversion takes microseconds, and nothing blocks.
#[tokio::main(flavor = "current_thread")]
async fn run(matches: &ArgMatches) -> Result<(), Box<dyn std::error::Error>> {
    let address: SocketAddr = *matches.get_one("listen").expect("the option has a default");
    let patience = Duration::from_secs(*matches.get_one("timeout").expect("the option has a default"));
    let routes = routes::router(calculator_from(matches, io::stderr())?, patience);
    let stop = connections::stop_signal()?;
    let listener = TcpListener::bind(address).await.map_err(|error| format!("cannot listen on {address}: {error}"))?;
    // A service may have nowhere to print to, which is no reason not to serve.
    writeln!(io::stdout(), "listening on http://{}", listener.local_addr()?).ok();
    connections::serve(listener, routes, patience, stop).await;
    Ok(())
}
