//! Names in the host's encoding.

use super::*;

#[test]
fn a_name_is_read_and_spelt_in_the_hosts_encoding() {
    for (encoding, spelling) in
        [("latin1", &b"M\xfcller"[..]), ("cp437", b"M\x81ller"), ("utf8", "Müller".as_bytes())]
    {
        let rig =
            || Rig::new("v102", &[&format!("encoding={encoding}")], Hardware::Uart, line(115_200, "8N1"));
        let mut trial = Trial::on(rig(), noise(10));
        let mut file = Outgoing::open(&trial.path("file")).unwrap();
        file.spelling = spelling.to_vec();
        let peer = Peer::new(Protocol::Ymodem.sender(vec![file], b"").unwrap(), &trial.rig);
        trial.rig.cable_mut().connect(peer);
        trial.download(Protocol::Ymodem).outcome().unwrap();

        let mut rig = rig();
        rig.session.upload(Protocol::Ymodem, &[trial.path("to/Müller")]).unwrap();
        rig.cable_mut().host_says(b"C");
        assert!(rig.press([]).wait(SECOND).cable().bytes_heard()[3..].starts_with(spelling), "{encoding}");
    }
}
