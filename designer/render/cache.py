"""A cache of images that is bounded by their dots and shared between threads."""

import threading
from collections.abc import Callable, Hashable

from PIL import Image

_OVERHEAD = 600


class ImageCache:
    """Two generations: when the young one is full, what was not used since the last turn goes."""

    def __init__(self, budget: int) -> None:
        self._budget, self._used = budget // 2, 0
        self._young: dict[Hashable, Image.Image] = {}
        self._old: dict[Hashable, Image.Image] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable, make: Callable[[], Image.Image]) -> Image.Image:
        image = self._young.get(key)
        if image is None:
            image = (self._old.get(key) if self._old else None) or make()
            width, height = image.size
            with self._lock:
                self._used += width * height + _OVERHEAD
                if self._used > self._budget:
                    self._old, self._young, self._used = self._young, {}, 0
                self._young[key] = image
        return image

    def clear(self) -> None:
        with self._lock:
            self._old, self._young, self._used = {}, {}, 0
