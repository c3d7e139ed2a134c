#!/bin/sh
# Adds CPCL Designer to this user's application menu and makes it open .lbl files.
# The `cpcl-designer` command must be on the PATH.
set -eu
here=$(dirname "$0")
share=${XDG_DATA_HOME:-$HOME/.local/share}

install -Dm644 "$here/cpcl-designer.desktop" "$share/applications/cpcl-designer.desktop"
install -Dm644 "$here/cpcl-designer.xml" "$share/mime/packages/cpcl-designer.xml"
install -Dm644 "$here/../resources/icons/cpcl-designer.svg" "$share/icons/hicolor/scalable/apps/cpcl-designer.svg"
update-mime-database "$share/mime"
if command -v update-desktop-database >/dev/null; then update-desktop-database "$share/applications"; fi
