import base64
import json
import os
import shutil
import subprocess

import nkeys
import pytest

from dialogue.remote.access import Access
from dialogue.remote.calls import Caller, NoReplyError
from dialogue.remote.link import Link
from frontends.nats_access import nats_access
from frontends.settings import load_settings
from understanding import InputError, WenluError


def assert_admitted(access):
    """The server answers "no responders" only to a client that it has let in."""
    link = Link(access)
    try:
        with pytest.raises(NoReplyError) as caught:
            Caller(link).call("wenlu.nobody", None, 10)
        assert caught.value.is_absent
    finally:
        link.close()


def test_a_password_from_the_settings_or_the_address(start_server, monkeypatch):
    server = start_server("--user", "me", "--pass", "hush")
    with pytest.raises(WenluError, match="refused the credentials") as caught:
        Link(Access(server.url.replace("//", "//me:wrong@")))
    assert "wrong" not in str(caught.value)
    assert_admitted(Access(server.url.replace("//", "//me:hush@")))
    monkeypatch.setenv("WENLU_NATS_USER", "me")
    monkeypatch.setenv("WENLU_NATS_PASSWORD", "hush")
    assert_admitted(nats_access(server.url, load_settings()))


def test_a_token(start_server):
    server = start_server("--auth", "hush")
    with pytest.raises(WenluError, match="refused the credentials"):
        Link(Access(server.url))
    assert_admitted(Access(server.url, token="hush"))


def key_pair(prefix):
    return nkeys.from_seed(nkeys.encode_seed(os.urandom(32), prefix))


def jwt(signer, subject, **nats):
    def encoded(data):
        return base64.urlsafe_b64encode(data).rstrip(b"=")

    claims = {"iss": signer.public_key.decode(), "sub": subject.public_key.decode(), "nats": nats | {"version": 2}}
    signed = b".".join(encoded(json.dumps(part).encode()) for part in ({"typ": "JWT", "alg": "ed25519-nkey"}, claims))
    return (signed + b"." + encoded(signer.sign(signed))).decode()


def test_a_credentials_file(start_server, tmp_path):
    operator, account, user = map(
        key_pair, (nkeys.PREFIX_BYTE_OPERATOR, nkeys.PREFIX_BYTE_ACCOUNT, nkeys.PREFIX_BYTE_USER)
    )
    limits = {"subs": -1, "data": -1, "payload": -1}
    account_jwt = jwt(operator, account, type="account", limits=limits | {"conn": -1})
    (tmp_path / "nats.conf").write_text(
        f"operator: {jwt(operator, operator, type='operator')}\nresolver: MEMORY\n"
        f"resolver_preload: {{{account.public_key.decode()}: {account_jwt}}}\n"
    )
    server, creds = start_server("--config", tmp_path / "nats.conf"), tmp_path / "user.creds"
    lines = [
        "-----BEGIN NATS USER JWT-----",
        jwt(account, user, type="user", **limits),
        "------END NATS USER JWT------",
    ]
    lines += ["-----BEGIN USER NKEY SEED-----", user.seed.decode(), "------END USER NKEY SEED------"]
    creds.write_bytes("\r\n".join(lines).encode("utf-8-sig"))
    assert_admitted(Access(server.url, creds_file=str(creds)))
    with pytest.raises(WenluError, match="refused the credentials"):
        Link(Access(server.url))
    creds.write_text("something else")
    with pytest.raises(InputError, match="no user JWT"):
        Link(Access(server.url, creds_file=str(creds)))


@pytest.mark.skipif(shutil.which("openssl") is None, reason="needs openssl, to make a certificate")
def test_tls_in_both_directions(start_server, tmp_path):
    cert, key = str(tmp_path / "cert.pem"), str(tmp_path / "key.pem")
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=wenlu-test"
    extras = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", cert]
    subprocess.run([*command.split(), *extras], check=True, capture_output=True)
    server = start_server("--tlsverify", "--tlscert", cert, "--tlskey", key, "--tlscacert", cert)
    url = server.url.replace("nats:", "tls:")
    assert_admitted(Access(url, ca_file=cert, cert_file=cert, key_file=key))
    with pytest.raises(WenluError, match="TLS failed"):
        Link(Access(url))
    with pytest.raises(WenluError, match="nats_cert_file"):
        Link(Access(url, ca_file=cert))
    with pytest.raises(InputError, match="Cannot load the TLS files"):
        Link(Access(url, ca_file=key))


def test_tls_is_never_given_up(server):
    with pytest.raises(WenluError, match="TLS failed"):
        Link(Access(server.url.replace("nats:", "tls:")))


def test_a_server_that_is_not_running(server):
    server.kill()
    with pytest.raises(WenluError, match=f"127.0.0.1:{server.port}: it does not answer"):
        Link(Access(server.url))


@pytest.mark.parametrize("url", ["", "nats://", "http://127.0.0.1", "nats://127.0.0.1:port"])
def test_a_malformed_address(url):
    with pytest.raises(InputError, match="nats://HOST"):
        Access(url)
