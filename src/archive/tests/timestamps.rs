//! Timestamps, from an authority of the test's own on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;

use super::*;
use crate::archive::pki::{Purpose, answer};

/// Answers one request.
fn serve(status: &'static str, reply: impl FnOnce(&[u8]) -> Vec<u8> + Send + 'static) -> Authority {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}/stamp", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        let mut stream = BufReader::new(listener.accept().unwrap().0);
        let head: Vec<String> = stream
            .by_ref()
            .lines()
            .map(|line| line.unwrap().to_lowercase())
            .take_while(|line| !line.is_empty())
            .collect();
        assert!(head.contains(&"content-type: application/timestamp-query".into()));
        let mut request =
            vec![0; head.iter().find_map(|line| line.strip_prefix("content-length: ")).unwrap().parse().unwrap()];
        stream.read_exact(&mut request).unwrap();
        let body = reply(&request);
        let head = format!("HTTP/1.1 {status}\r\nContent-Length: {}\r\n\r\n", body.len());
        stream.get_mut().write_all(&[head.as_bytes(), &body].concat()).unwrap();
    });
    address.parse().unwrap()
}

fn authority(time: &'static str, spoil: fn(&mut [u8], &mut u64)) -> Authority {
    let key = Key::open_for(Purpose::Timestamps, "", &file("timestamps.p12"), PASSWORD, Moment::now()).unwrap();
    serve("200 OK", move |request| answer(request, &key, time, spoil))
}

/// Signed with a certificate that ran from 2020 to the end of 2021.
fn stamped(authority: &Authority) -> Outcome<Vec<u8>> {
    let time = "2021-06-01T12:00:00Z".parse().unwrap();
    let key = Key::open("", &file("expired.p12"), PASSWORD, time).unwrap();
    sign(Arc::new(BUILT.clone()), &Signing { time, authority: Some(authority), ..signing(&key, Role::Engineer) })
}

#[test]
fn a_trusted_timestamp_keeps_a_signature_trusted_after_its_certificate_expires() {
    let bytes = stamped(&authority("20210601120003.25Z", |_, _| {})).unwrap();
    let found = verified(&bytes);
    let stamp = found.signatures[0].timestamp.as_ref().unwrap();
    assert!(found.trusted && stamp.trusted, "{found:?}");
    assert_eq!((&*stamp.time.to_string(), &*stamp.authority.name), ("2021-06-01T12:00:03Z", "Test Timestamps"));

    let signer = Key::open("", &file("expired.p12"), PASSWORD, stamp.time).unwrap().certificate().clone();
    let found = verify(Arc::new(bytes), &Roots { certificates: vec![signer], at: None }, Depth::File);
    assert!(
        !found.signatures[0].timestamp.as_ref().unwrap().trusted
            && matches!(found.signatures[0].trust, Trust::Expired(_))
    );
}

#[test]
fn a_timestamp_from_after_the_expiry_proves_nothing_and_leaves_the_user_s_own_date_standing() {
    let bytes = stamped(&authority("20220101000001Z", |_, _| {})).unwrap();
    let found = verified(&bytes);
    assert!(found.intact && !found.trusted && matches!(found.signatures[0].trust, Trust::Expired(_)), "{found:?}");
    assert!(
        verify(Arc::new(bytes), &Roots { at: "2021-07-01".parse().ok(), ..roots("root.pem") }, Depth::File).trusted
    );
}

#[test]
fn a_timestamp_that_is_altered_afterward_breaks_its_signature() {
    let mut bytes = stamped(&authority("20220101000001Z", |_, _| {})).unwrap();
    let at = memchr::memmem::find(&bytes, crate::report::hex(b"20220101000001Z").to_uppercase().as_bytes()).unwrap();
    bytes[at + 7] = b'1';
    assert!(verified(&bytes).signatures[0].fault.as_ref().unwrap().contains("timestamp is not sound"));
}

#[test]
fn nothing_is_signed_if_the_authority_fails() {
    let person = key("engineer.p12");
    for (authority, cause) in [
        (authority("20210601120000Z", |digest, _| digest[0] ^= 1), "of other bytes"),
        (authority("20210601120000Z", |_, nonce| *nonce ^= 1), "to another request"),
        (authority("20190601120000Z", |_, _| {}), "not valid until"),
        (serve("200 OK", move |request| answer(request, &person, "20210601120000Z", |_, _| {})), "not for timestamps"),
        (serve("200 OK", |_| b"\x30\x05\x30\x03\x02\x01\x02".into()), "refused, with status 2"),
        (serve("200 OK", |_| b"<html>".into()), "not one of RFC 3161"),
        (serve("503 Busy", |_| Vec::new()), "503"),
        (serve("302 Found", |_| Vec::new()), "302"),
    ] {
        let error = stamped(&authority).unwrap_err();
        assert!(error.starts_with("127.0.0.1 gave no timestamp") && error.contains(cause), "{error}");
    }
    assert!("file:///stamp".parse::<Authority>().is_err() && "example".parse::<Authority>().is_err());
}
