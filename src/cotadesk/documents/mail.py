"""The unsent e-mail, and the files that go with it."""

from collections.abc import Iterable
from email import policy
from email.headerregistry import Address
from email.message import EmailMessage
from pathlib import Path

from cotadesk.core.application import Application, Attachment, is_email
from cotadesk.core.problem import Refusal
from cotadesk.documents.pictures import decode_picture
from cotadesk.store.file_names import safe_name
from cotadesk.store.files import read_file
from cotadesk.words import application as wording

_LARGEST_ENCLOSURE = 20 << 20  # mail servers refuse much more


def read_enclosure(path: Path) -> Attachment:
    content = read_file(path, _LARGEST_ENCLOSURE)
    if b"%PDF-" in content[:1024]:
        return Attachment(safe_name(path.name), content, "application/pdf")
    picture = decode_picture(content, 64)
    if picture is None:
        raise Refusal("not_an_enclosure", path)
    return Attachment(safe_name(path.name), content, f"image/{picture[1].lower()}")


def unsent_mail(application: Application, attachments: Iterable[Attachment]) -> bytes:
    attachments = list(attachments)
    mail = EmailMessage(policy.SMTP)
    mail["X-Unsent"] = "1"  # mail programs open it as a draft
    sender, recipient = application.sender.email, application.spec.email or ""
    if is_email(sender) and sender.isascii():
        mail["From"] = Address(_one_line(application.sender.name), *sender.split("@"))
    if is_email(recipient):
        mail["To"] = recipient
    mail["Subject"] = _one_line(wording.subject(application))
    mail.set_content(
        wording.email_text(application, [each.name for each in attachments]), cte="base64"
    )
    for each in attachments:
        kind, _, subtype = each.media_type.partition("/")
        mail.add_attachment(each.content, kind, subtype, filename=each.name)
    return mail.as_bytes()


def _one_line(text: str) -> str:
    """Neither a line break nor an encoded word in users' text may begin another header."""
    return " ".join(
        "".join(c if c.isprintable() else " " for c in text).replace("=?", "= ?").split()
    )[:200]
