"""Draw the stored pictures, and the README's, again."""
from PIL import Image

from common import HERE, STORED, STORED_FLAGS, own_display, screenshot

with own_display():
    paths = [screenshot(HERE / "stored" / f"{name}.png", *STORED_FLAGS, *flags) for name, flags in STORED.items()]
    paths.append(screenshot(HERE.parents[1] / "docs/viewer.png", "--size", "1200x700"))
for path in paths:
    Image.open(path).convert("RGB").save(path, optimize=True)
    print(path)
