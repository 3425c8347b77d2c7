"""Pictures that the user chooses."""

import io
import warnings
from pathlib import Path

from PIL import Image, ImageOps

from cotadesk.core.problem import Refusal
from cotadesk.store.files import read_file

FORMATS = ("JPEG", "PNG", "GIF", "BMP", "TIFF", "WEBP")
PATTERNS = "*.jpg *.jpeg *.png *.gif *.bmp *.tif *.tiff *.webp"
_LARGEST_FILE = 60 << 20


def decode_picture(content: bytes, longest_side: int) -> tuple[Image.Image, str] | None:
    """Upright, on white, with its format's name. None for anything but a whole picture."""
    try:
        with warnings.catch_warnings(action="ignore"):
            picture = Image.open(io.BytesIO(content), formats=FORMATS)
            picture.thumbnail((longest_side, longest_side))
            layer = ImageOps.exif_transpose(picture).convert("RGBA")
    except Exception:  # each of Pillow's decoders has its own errors for a damaged file
        return None
    flat = Image.alpha_composite(Image.new("RGBA", layer.size, "white"), layer).convert("RGB")
    return flat, "JPEG" if picture.format == "MPO" else picture.format or ""


def read_picture(path: Path, longest_side: int) -> Image.Image:
    decoded = decode_picture(read_file(path, _LARGEST_FILE), longest_side)
    if decoded is None:
        raise Refusal("not_a_picture", path)
    return decoded[0]
