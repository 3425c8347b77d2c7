"""The SEPA payment QR code, which a banking app reads (EPC069-12)."""

from anyascii import anyascii
from reportlab.graphics.barcode import qrencoder
from reportlab.platypus import Flowable

from cotadesk.core.application import Application
from cotadesk.words.names import short_name

QUIET_ZONE = 4  # modules of white that a reader needs around the code


def payment_text(application: Application) -> str | None:
    way = next((way for way in application.payments if way.method == "transfer"), None)
    if not (way and way.iban and way.holder and application.euros):
        return None
    board = application.board
    purpose = f"{short_name(board.event)} {board.applicant.call or application.sender.name}"
    lines = (
        *("BCD", "002", "1", "SCT", _line(way.bic or "", 11), _line(way.holder, 70)),
        *(_line(way.iban.replace(" ", ""), 34), f"EUR{application.euros:.2f}", "", ""),
        _line(purpose, 140),
    )
    return "\n".join(lines)


def modules(text: str) -> list[list[bool]]:
    code = qrencoder.QRCode(None, qrencoder.QRErrorCorrectLevel.M)
    code.addData(text)
    code.make()
    return [[bool(dark) for dark in row] for row in code.modules]


class PaymentCode(Flowable):
    def __init__(self, text: str, side: float) -> None:
        super().__init__()
        self._modules = modules(text)
        self.width = self.height = side

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        return self.width, self.height

    def draw(self) -> None:
        step = self.width / len(self._modules)
        path = self.canv.beginPath()  # one path, or a viewer shows hairlines between the modules
        for y, row in enumerate(reversed(self._modules)):
            for x in (x for x, dark in enumerate(row) if dark):
                path.rect(x * step, y * step, step, step)
        self.canv.drawPath(path, stroke=0, fill=1)


def _line(text: str, longest: int) -> str:
    return " ".join(anyascii(text).split())[:longest]
