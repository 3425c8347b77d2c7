"""One entrant's claims, each with what the check found."""

from reportlab.platypus import Flowable, Spacer

from cotadesk.core.manager.entrants import Hunter
from cotadesk.documents.extract import extract_table
from cotadesk.documents.grid import Grid
from cotadesk.documents.pdf import build_pdf, paragraph, text_width
from cotadesk.i18n import tr
from cotadesk.words import goals, names
from cotadesk.words import manager as wording


def entrant_report(hunter: Hunter, remarks: str = "") -> bytes:
    board, room = hunter.board, text_width("a4")
    title = tr("Report for {call}", call=hunter.call)
    lines = [hunter.name, remarks]
    if hunter.claimed:
        lines.append(f"{tr('Claimed score')}: {goals.total_text(hunter.claimed)}")
    story: list[Flowable] = [
        paragraph(title, "title"),
        paragraph(names.event_name(board.event), "subtitle"),
        *(paragraph(line[:2000]) for line in lines if line),
        paragraph(
            f"{tr('Checked score')}: {goals.total_text(board)} · {goals.level_text(board)}",
            "strong",
        ),
    ]
    if hunter.claims:
        claims = sorted(hunter.claims, key=lambda claim: claim.contact.time or 0)
        rows = (wording.claim_row(each.contact, wording.finding_text(each)) for each in claims)
        story += [
            paragraph(tr("Claimed contacts"), "heading"),
            paragraph(wording.findings_summary(hunter.claims)),
        ]
        story += [Spacer(0, 3), Grid(wording.claim_header(), rows, room, size=8.5)]
    if board.counted_total:
        story += extract_table(tr("Counted contacts"), board, room)
    return build_pdf(story, title, footer=f"{title} – {names.short_name(board.event)}")
