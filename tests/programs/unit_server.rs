//! Runs the real `unit_server`, on a free port of the loopback interface.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::{Value, json};

mod memory;

const PROGRAM: &str = env!("CARGO_BIN_EXE_unit_server");
const ROUTES: [&str; 3] = ["/convert", "/convert_trivial", "/convert_json"];

struct Server {
    process: Child,
    address: String,
}

impl Server {
    fn start(options: &[&str]) -> Self {
        let mut command = Command::new(PROGRAM);
        let mut process =
            command.args(["--listen", "127.0.0.1:0"]).args(options).stdout(Stdio::piped()).spawn().unwrap();
        let greeting = BufReader::new(process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self { process, address: greeting.strip_prefix("listening on http://").unwrap().to_owned() }
    }

    /// Opens a connection and sends `text` as it is.
    fn send(&self, text: &str) -> Client {
        let stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
        let mut client = Client(BufReader::new(stream));
        client.send(text);
        client
    }

    fn get(&self, target: &str) -> Reply {
        self.send(&get(target)).reply()
    }

    fn post(&self, path: &str, form: &str) -> Reply {
        self.send(&(post_head(path, form.len()) + form)).reply()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

fn get(target: &str) -> String {
    format!("GET {target} HTTP/1.1\r\nHost: localhost\r\n\r\n")
}

fn post_head(path: &str, length: usize) -> String {
    let content_type = "application/x-www-form-urlencoded; charset=UTF-8";
    format!(
        "POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: {content_type}\r\nContent-Length: {length}\r\n\r\n"
    )
}

struct Client(BufReader<TcpStream>);

impl Client {
    fn send(&mut self, text: &str) {
        self.0.get_mut().write_all(text.as_bytes()).unwrap();
    }

    fn reply(&mut self) -> Reply {
        let head: Vec<_> = self.0.by_ref().lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
        let length = head.iter().find_map(|line| line.strip_prefix("content-length: ")).unwrap_or("0");
        let mut body = vec![0; length.parse().unwrap()];
        self.0.read_exact(&mut body).unwrap();
        Reply { status: head[0][9..12].parse().unwrap(), head: head.join("\n"), body: String::from_utf8(body).unwrap() }
    }

    /// Waits until the server closes the connection.
    fn is_closed(&mut self) -> bool {
        self.0.read_to_end(&mut Vec::new()).is_ok()
    }
}

struct Reply {
    status: u16,
    head: String,
    body: String,
}

impl Reply {
    fn json(&self) -> Value {
        assert!(self.head.contains("content-type: application/json"));
        serde_json::from_str(&self.body).unwrap()
    }
}

#[test]
fn the_examples_of_the_llnl_server_by_get_and_by_post() {
    let server = Server::start(&[]);
    for ask in [|server: &Server, path: &str, form: &str| server.get(&format!("{path}?{form}")), Server::post] {
        let tons = "measurement=10%20tons&units=lb";
        assert_eq!(ask(&server, "/convert_trivial", tons).body, "20000");
        assert!(ask(&server, "/convert", tons).body.contains(r#"<span id="value">20000</span>"#));
        // Its manual misprints this one as a failure.
        assert_eq!(
            ask(&server, "/convert_json", tons).json(),
            json!({"request_measurement": "10 tons", "request_units": "lb",
                   "measurement": "10 tons", "units": "lb", "value": "20000"})
        );
        let speed = "measurement=ten%20meterspersecond&units=feetperminute&caction=to_string";
        assert_eq!(
            ask(&server, "/convert_json", speed).json(),
            json!({"request_measurement": "ten meterspersecond", "request_units": "feetperminute",
                   "measurement": "10 m/s", "units": "ft/min", "value": "1968.5"})
        );
    }
    for (form, value) in [
        ("measurement=dozen+feet&units=inches", "144"),
        ("measurement=hundred+pounds&units=troy+oz", "1458.33"),
        ("measurement=45.673+GB&units=kiB", "4.46025e7"),
        ("measurement=1+mile&units=%3Cbase%3E", "1609.34"),
    ] {
        assert_eq!(server.post("/convert_trivial", form).body, value, "{form}");
    }
}

#[test]
fn json_tells_of_base_units_uncertainty_and_assumptions() {
    let server = Server::start(&[]);
    assert_eq!(server.get("/convert_json?measurement=36+km/h&units=*").json()["units"], "m/s");
    let uncertain = server.get("/convert_json?measurement=10%C2%B10.4+m&units=cm").json();
    assert_eq!((&uncertain["value"], &uncertain["uncertainty"]), (&json!("1000"), &json!("40")));
    let weight = server.get("/convert_json?measurement=1+kg&units=N").json();
    assert!(weight["assumption"].as_str().unwrap().contains("gravity"));
}

#[test]
fn options_set_the_defaults_and_a_request_may_name_its_domain() {
    let server = Server::start(&["--domain", "cooking", "--strict", "--digits", "3"]);
    assert_eq!(server.get("/convert_trivial?measurement=1+T&units=mL").body, "14.8");
    assert_eq!(server.get("/convert_trivial?measurement=1+T&units=mT&domain=standard").body, "1000");
    assert_eq!(server.get("/convert_trivial?measurement=1+kg&units=N").body, "nan");
}

#[test]
fn the_page_infers_unless_told_not_to_and_the_other_routes_on_request() {
    let server = Server::start(&[]);
    let form = "measurement=20+C&units=F";
    let page = server.post("/convert", form).body;
    assert!(page.contains(r#""value">68<"#) && page.contains("<code>C</code> means <code>degC</code>"), "{page}");
    assert!(!server.post("/convert", &format!("{form}&infer=0")).body.contains(r#""value">"#));
    assert_eq!(server.post("/convert_trivial", form).body, "nan");
    assert!(server.post("/convert_json", form).json()["error"].as_str().unwrap().contains("`20 degC` to `degF`"));

    let inferred = server.post("/convert_json", &format!("{form}&infer=true")).json();
    assert_eq!(inferred["value"], "68");
    assert_eq!(inferred["assumption"], "`C` means `degC`, and `F` means `degF`");
    assert_eq!(server.post("/convert_json", &format!("{form}&infer=maybe")).status, 400);

    let inferring = Server::start(&["--infer"]);
    assert_eq!(inferring.post("/convert_trivial", form).body, "68");
    assert_eq!(inferring.post("/convert_trivial", &format!("{form}&infer=0")).body, "nan");
}

#[test]
fn mixed_units_and_units_as_they_were_typed() {
    let server = Server::start(&[]);
    assert_eq!(server.post("/convert_trivial", "measurement=66+in&units=ft,in").body, "5 ft 6 in");
    let sum = server.post("/convert_json", "measurement=26+in&units=ft%2Bin").json();
    assert!(sum["value"] == "2" && sum["note"].as_str().unwrap().contains("`ft,in`"), "{sum}");
    assert!(server.post("/convert", "measurement=200+N*m&units=lbf*ft").body.contains("<dd>200 N*m</dd>"));
    assert!(server.get("/?measurement=5+mips").body.contains("<dd>5 million instructions per second</dd>"));
    assert!(server.get("/?measurement=90&units=deg").body.contains("a number with no unit"));
    assert!(server.get("/?measurement=100+degC").body.contains(">212 °F</a>"));
}

#[test]
fn the_routes_take_facts_but_no_question_range_or_system() {
    let server = Server::start(&[]);
    let glucose = server.post("/convert_json", "measurement=90+mg/dL&units=mmol/L&via=180+g/mol").json();
    assert_eq!((&glucose["value"], &glucose["formula"]), (&json!("5"), &json!("(90 mg/dL) / (180 g/mol)")));
    assert_eq!(server.post("/convert_trivial", "measurement=500+nm&units=eV&via=[h];[c]").body, "2.47968");
    assert_eq!(server.post("/convert_trivial", "measurement=1+GiB&units=bytes").body, "1.07374e9");
    for form in ["90+mg/dL&units=mmol/L", "kg&units=lb", "1-2+ft&units=in", "5+kg&units=us", "1+m+to+ft&units="] {
        assert_eq!(server.post("/convert_trivial", &format!("measurement={form}")).body, "nan", "{form}");
    }
    for facts in ["blorp", &"1+m;".repeat(7)] {
        let reply = server.post("/convert_json", &format!("measurement=1+L&units=kg&via={facts}"));
        assert!(reply.status == 400 && reply.body.contains("`via`"), "{}", reply.body);
    }
}

#[test]
fn every_namesake_is_offered() {
    let server = Server::start(&[]);
    let lines = include_str!("../../units-data/definitions/namesakes.txt").lines();
    let entries: Vec<_> =
        lines.filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = ")).collect();
    assert!(entries.len() >= 5);
    for (unit, rest) in entries {
        let page = server.get(&format!("/?measurement=2+{unit}&units={unit}")).body;
        for other in rest.split_once(" | ").unwrap().0.split(", ") {
            assert!(page.contains(&format!(">{other}</a>")), "no {other} for {unit}");
        }
    }
}

#[test]
fn a_failed_conversion_is_nan() {
    let server = Server::start(&[]);
    for form in [
        "measurement=1+ft&units=kg",
        "measurement=1+blorp&units=m",
        "measurement=&units=",
        "measurement=%FF%00&units=%",
    ] {
        let (text, json) = (server.post("/convert_trivial", form), server.post("/convert_json", form));
        assert_eq!((text.status, text.body.as_str()), (200, "nan"), "{form}");
        assert_eq!((json.status, &json.json()["value"]), (200, &json!("nan")), "{form}");
        assert!(json.json()["error"].is_string(), "{form}");
    }
    let mismatch = server.get("/convert_json?measurement=1+ft&units=kg").json();
    assert!(mismatch["error"].as_str().unwrap().contains("ft is a length, kg is a mass"));
}

#[test]
fn a_bad_request_names_its_cause() {
    let server = Server::start(&[]);
    for path in ROUTES {
        for (form, cause) in
            [("units=m", "`measurement`"), ("measurement=1+m", "`units`"), ("domain=baking", "cooking")]
        {
            for reply in [server.get(&format!("{path}?{form}")), server.post(path, form)] {
                assert!(
                    reply.status == 400 && reply.body.replace("<code>", "`").replace("</code>", "`").contains(cause),
                    "{path} {form}: {}",
                    reply.body
                );
            }
        }
    }
    assert_eq!(server.get("/").status, 200);
    assert_eq!(server.get("/Cargo.toml").status, 404);
    assert_eq!(server.send(&get("/convert").replace("GET", "DELETE")).reply().status, 405);
    let json_body = post_head("/convert_json", 2).replace("x-www-form-urlencoded", "json") + "{}";
    assert_eq!(server.send(&json_body).reply().status, 415);
    let mut cut_short = server.send(&(post_head("/convert_trivial", 100) + "units=m&measurement=12"));
    cut_short.0.get_ref().shutdown(Shutdown::Write).unwrap();
    assert_eq!(cut_short.reply().status, 400);
}

#[test]
fn an_oversized_request_is_refused_without_being_waited_for() {
    let server = Server::start(&["--timeout", "3600"]);
    assert_eq!(server.send(&post_head("/convert_json", 1 << 30)).reply().status, 413);
    let chunked = "POST /convert_json HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n2400\r\n";
    assert_eq!(server.send(&format!("{chunked}{}\r\n", "m".repeat(0x2400))).reply().status, 413);
    assert_eq!(server.get(&format!("/convert_json?measurement={}&units=m", "m".repeat(9000))).status, 414);
    let endless_head = format!("{:m<32768}", "GET / HTTP/1.1\r\nCookie: ");
    assert_eq!(server.send(&endless_head).reply().status, 431);
}

#[test]
fn the_limit_on_a_head_is_exact() {
    let server = Server::start(&[]);
    for (length, status) in [(32_768, 200), (32_769, 431), (40_000, 431)] {
        let head = format!("{:m<width$}\r\n\r\n", "GET / HTTP/1.1\r\nCookie: ", width = length - 4);
        assert_eq!(server.send(&head).reply().status, status, "{length} bytes");
    }
    for (count, status) in [(100, 200), (101, 431)] {
        let head = format!("GET / HTTP/1.1\r\n{}\r\n", "Cookie: m\r\n".repeat(count));
        assert_eq!(server.send(&head).reply().status, status, "{count} headers");
    }
}

#[test]
fn slow_clients_time_out_and_hold_nobody_up() {
    let server = Server::start(&["--timeout", "1"]);
    let (mut silent, mut slow_head) = (server.send(""), server.send("GET / HTTP/1.1\r\nHo"));
    let mut slow_body = server.send(&(post_head("/convert_trivial", 100) + "measurement="));
    assert_eq!(server.get("/convert_trivial?measurement=1+ft&units=in").body, "12");
    assert_eq!(slow_body.reply().status, 408);
    assert!(silent.is_closed() && slow_head.is_closed() && slow_body.is_closed());
}

#[test]
fn users_text_stays_text() {
    let server = Server::start(&[]);
    let (text, encoded) = ("\"'><b>{{answer}}\\\n&", "%22%27%3E%3Cb%3E%7B%7Banswer%7D%7D%5C%0A%26");
    let form = format!("measurement={encoded}&units={encoded}");
    let json = server.post("/convert_json", &form).json();
    assert_eq!((&json["request_measurement"], &json["request_units"]), (&json!(text), &json!(text)));
    let page = server.post("/convert", &form);
    assert!(page.body.contains("value=\"&quot;&#39;&gt;&lt;b&gt;{{answer}}\\\n&amp;\""));
    assert!(page.head.contains("content-security-policy: default-src 'none'"));
    for form in [format!("via={encoded}"), "measurement=1+L&units=kg&via=1+kg%7B%3Cb%3E%7D/L".to_owned()] {
        let page = server.post("/", &form).body;
        assert!(page.contains("&lt;b&gt;") && !page.contains("<b>{") && !page.contains("{<b>"), "{page}");
    }
    // A commodity's name reaches the page in a conversion that succeeds, too.
    let page = server.post("/convert", "measurement=1+kg%7B%3Cs%3E%7D&units=g%7B%3Cs%3E%7D").body;
    assert!(page.contains(r#"<span id="value">1000</span>"#) && !page.contains("<s>"));
}

#[test]
fn a_port_in_use_is_a_clear_error() {
    let server = Server::start(&[]);
    let second = Command::new(PROGRAM).args(["--listen", &server.address]).output().unwrap();
    assert_eq!(second.status.code(), Some(1));
    assert!(String::from_utf8(second.stderr).unwrap().contains(&format!("cannot listen on {}", server.address)));
}

#[cfg(unix)]
#[test]
fn a_signal_lets_the_request_in_progress_finish() {
    for signal in ["INT", "TERM"] {
        let mut server = Server::start(&["--timeout", "3600"]);
        let form = "measurement=1+ft&units=in";
        let mut idle = server.send(&get("/"));
        idle.reply();
        let mut busy =
            server.send(&post_head("/convert_trivial", form.len()).replace("Host", "Expect: 100-continue\r\nHost"));
        assert_eq!(busy.reply().status, 100);

        let kill = format!("kill -s {signal} {}", server.process.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert!(idle.is_closed());
        busy.send(form);
        assert_eq!(busy.reply().body, "12");
        assert_eq!(server.process.wait().unwrap().code(), Some(0));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_hundred_thousand_new_names_leave_memory_bounded() {
    let server = Server::start(&[]);
    let ask_a_hundred = |round: usize| {
        let mut client = server.send("");
        let mut awaited = Vec::new();
        for n in round * 100..(round + 1) * 100 {
            let name: String = format!("{n:06}").bytes().map(|digit| char::from(digit - b'0' + b'k')).collect();
            // Working out suggestions is slow in a debug build, so most unknown names go to the route that has none.
            let (path, measurement, expected) = match n % 1000 {
                0 => ("/convert", format!("1+un{name}"), "<mark>"),
                1 => ("/convert_json", format!("1+un{name}"), "\"error\""),
                2..100 => ("/convert", format!("1+kg%7Bgoods+{name}%7D"), ">1000<"),
                100..550 => ("/convert_json", format!("1+kg%7Bgoods+{name}%7D"), "\"1000\""),
                _ => ("/convert_trivial", format!("1+un{name}"), "nan"),
            };
            client.send(&get(&format!("{path}?measurement={measurement}&units=g")));
            awaited.push(expected);
        }
        for expected in awaited {
            assert!(client.reply().body.contains(expected), "{expected} in round {round}");
        }
    };
    (0..10).for_each(ask_a_hundred);
    let before = memory::peak_kibibytes(&server.process).unwrap();
    (10..1010).for_each(ask_a_hundred);
    let after = memory::peak_kibibytes(&server.process).unwrap();
    println!("peak memory: {before} KiB before 100,000 requests, {after} KiB after");
    // Keeping as little as the names would take twice this.
    assert!(after < before + 512, "grew from {before} KiB to {after} KiB");
}
