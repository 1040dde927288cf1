{"patcher": {
  "fileversion": 1,
  "appversion": {"major": 8, "minor": 0, "revision": 0, "architecture": "x64", "modernui": 1},
  "classnamespace": "box",
  "rect": [60.0, 80.0, 505.0, 425.0],
  "default_fontsize": 12.0,
  "default_fontname": "Arial",
  "boxes": [
    {"box": {"id": "obj-1", "maxclass": "comment", "numinlets": 1, "numoutlets": 0, "patching_rect": [20.0, 15.0, 460.0, 27.0], "text": "foretone-output", "fontface": 1, "fontsize": 18.0}},
    {"box": {"id": "obj-2", "maxclass": "comment", "numinlets": 1, "numoutlets": 0, "patching_rect": [20.0, 45.0, 460.0, 20.0], "text": "Volume and speakers for the examples. It turns audio on when it loads."}},
    {"box": {"id": "obj-3", "maxclass": "inlet", "numinlets": 0, "numoutlets": 1, "patching_rect": [20.0, 95.0, 30.0, 30.0], "comment": "signal", "outlettype": [""]}},
    {"box": {"id": "obj-4", "maxclass": "newobj", "numinlets": 1, "numoutlets": 1, "patching_rect": [120.0, 95.0, 86.0, 22.0], "text": "loadmess 0.7", "outlettype": [""]}},
    {"box": {"id": "obj-5", "maxclass": "flonum", "numinlets": 1, "numoutlets": 2, "patching_rect": [120.0, 130.0, 60.0, 22.0], "minimum": 0.0, "maximum": 1.0, "format": 6, "outlettype": ["", "bang"]}},
    {"box": {"id": "obj-6", "maxclass": "comment", "numinlets": 1, "numoutlets": 0, "patching_rect": [188.0, 131.0, 54.0, 20.0], "text": "volume"}},
    {"box": {"id": "obj-7", "maxclass": "message", "numinlets": 2, "numoutlets": 1, "patching_rect": [120.0, 165.0, 44.0, 22.0], "text": "$1 20", "outlettype": [""]}},
    {"box": {"id": "obj-8", "maxclass": "newobj", "numinlets": 2, "numoutlets": 2, "patching_rect": [120.0, 200.0, 39.0, 22.0], "text": "line~", "outlettype": ["signal", "bang"]}},
    {"box": {"id": "obj-9", "maxclass": "newobj", "numinlets": 2, "numoutlets": 1, "patching_rect": [20.0, 240.0, 119.0, 22.0], "text": "*~", "outlettype": ["signal"]}},
    {"box": {"id": "obj-10", "maxclass": "newobj", "numinlets": 3, "numoutlets": 1, "patching_rect": [20.0, 275.0, 70.0, 22.0], "text": "clip~ -1. 1.", "outlettype": ["signal"]}},
    {"box": {"id": "obj-11", "maxclass": "comment", "numinlets": 1, "numoutlets": 0, "patching_rect": [98.0, 276.0, 168.0, 20.0], "text": "a big chord cannot overload"}},
    {"box": {"id": "obj-12", "maxclass": "ezdac~", "numinlets": 2, "numoutlets": 0, "patching_rect": [20.0, 355.0, 45.0, 45.0]}},
    {"box": {"id": "obj-13", "maxclass": "newobj", "numinlets": 1, "numoutlets": 1, "patching_rect": [120.0, 315.0, 76.0, 22.0], "text": "loadmess 1", "outlettype": [""]}}
  ],
  "lines": [
    {"patchline": {"source": ["obj-4", 0], "destination": ["obj-5", 0]}},
    {"patchline": {"source": ["obj-5", 0], "destination": ["obj-7", 0]}},
    {"patchline": {"source": ["obj-7", 0], "destination": ["obj-8", 0]}},
    {"patchline": {"source": ["obj-3", 0], "destination": ["obj-9", 0]}},
    {"patchline": {"source": ["obj-8", 0], "destination": ["obj-9", 1]}},
    {"patchline": {"source": ["obj-9", 0], "destination": ["obj-10", 0]}},
    {"patchline": {"source": ["obj-10", 0], "destination": ["obj-12", 0]}},
    {"patchline": {"source": ["obj-10", 0], "destination": ["obj-12", 1]}},
    {"patchline": {"source": ["obj-13", 0], "destination": ["obj-12", 0]}}
  ]
}}
