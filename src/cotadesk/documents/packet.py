"""All the files of one application."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from cotadesk.core.application import Application, Attachment
from cotadesk.core.problem import Refusal
from cotadesk.documents.application import address_sheet, application_pdf
from cotadesk.documents.extract import extract_adif, extract_cabrillo
from cotadesk.documents.mail import unsent_mail
from cotadesk.store.files import refuse_to_overwrite, write_file

MAIL = "request.eml"
OWN_FILES = ("application.pdf", "log.adi", "log.cbr")


def packet(application: Application, paper: str = "a4", sample: bool = False) -> dict[str, bytes]:
    pdf, adi, cbr = OWN_FILES
    own = [
        Attachment(pdf, application_pdf(application, paper, sample), "application/pdf"),
        Attachment(adi, extract_adif(application), "application/octet-stream"),
        Attachment(cbr, extract_cabrillo(application), "application/octet-stream"),
    ]
    files = {each.name: each.content for each in own}
    files[MAIL] = unsent_mail(application, [*own, *application.attachments.values()])
    if application.by_post:
        files["addresses.pdf"] = address_sheet(application, paper)
    return files


def write_files(folder: Path, files: Mapping[str, bytes], inputs: Iterable[Path]) -> None:
    """Every name is checked before any file is written."""
    inputs = list(inputs)
    if folder.exists() and not folder.is_dir():
        raise Refusal("not_a_folder", folder)
    for name in files:
        refuse_to_overwrite(folder / name, inputs)
        if (folder / name).is_dir():
            raise Refusal("folder_in_the_way", folder / name)
    for name, content in files.items():
        write_file(folder / name, content)
