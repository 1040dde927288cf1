{"patcher": {
  "fileversion": 1,
  "appversion": {"major": 8, "minor": 0, "revision": 0, "architecture": "x64", "modernui": 1},
  "classnamespace": "box",
  "rect": [60.0, 80.0, 445.0, 385.0],
  "default_fontsize": 12.0,
  "default_fontname": "Arial",
  "boxes": [
    {"box": {"id": "obj-1", "maxclass": "comment", "numinlets": 1, "numoutlets": 0, "patching_rect": [20.0, 15.0, 400.0, 27.0], "text": "foretone-only", "fontface": 1, "fontsize": 18.0}},
    {"box": {"id": "obj-2", "maxclass": "comment", "numinlets": 1, "numoutlets": 0, "patching_rect": [20.0, 45.0, 400.0, 20.0], "text": "Passes the lists that start with one name, without that name."}},
    {"box": {"id": "obj-3", "maxclass": "inlet", "numinlets": 0, "numoutlets": 1, "patching_rect": [20.0, 90.0, 30.0, 30.0], "comment": "name and values", "outlettype": [""]}},
    {"box": {"id": "obj-4", "maxclass": "inlet", "numinlets": 0, "numoutlets": 1, "patching_rect": [260.0, 90.0, 30.0, 30.0], "comment": "the name to pass", "outlettype": [""]}},
    {"box": {"id": "obj-5", "maxclass": "comment", "numinlets": 1, "numoutlets": 0, "patching_rect": [298.0, 91.0, 66.0, 20.0], "text": "the name"}},
    {"box": {"id": "obj-6", "maxclass": "newobj", "numinlets": 1, "numoutlets": 2, "patching_rect": [20.0, 135.0, 119.0, 22.0], "text": "t l l", "outlettype": ["", ""]}},
    {"box": {"id": "obj-7", "maxclass": "newobj", "numinlets": 2, "numoutlets": 2, "patching_rect": [120.0, 170.0, 53.0, 22.0], "text": "zl.nth 1", "outlettype": ["", ""]}},
    {"box": {"id": "obj-8", "maxclass": "newobj", "numinlets": 2, "numoutlets": 2, "patching_rect": [120.0, 205.0, 159.0, 22.0], "text": "zl.compare", "outlettype": ["", ""]}},
    {"box": {"id": "obj-9", "maxclass": "newobj", "numinlets": 2, "numoutlets": 1, "patching_rect": [20.0, 255.0, 60.0, 22.0], "text": "gate", "outlettype": [""]}},
    {"box": {"id": "obj-10", "maxclass": "newobj", "numinlets": 2, "numoutlets": 2, "patching_rect": [20.0, 290.0, 60.0, 22.0], "text": "zl.slice 1", "outlettype": ["", ""]}},
    {"box": {"id": "obj-11", "maxclass": "outlet", "numinlets": 1, "numoutlets": 0, "patching_rect": [59.0, 330.0, 30.0, 30.0], "comment": "the values"}}
  ],
  "lines": [
    {"patchline": {"source": ["obj-3", 0], "destination": ["obj-6", 0]}},
    {"patchline": {"source": ["obj-6", 1], "destination": ["obj-7", 0]}},
    {"patchline": {"source": ["obj-7", 0], "destination": ["obj-8", 0]}},
    {"patchline": {"source": ["obj-4", 0], "destination": ["obj-8", 1]}},
    {"patchline": {"source": ["obj-8", 0], "destination": ["obj-9", 0]}},
    {"patchline": {"source": ["obj-6", 0], "destination": ["obj-9", 1]}},
    {"patchline": {"source": ["obj-9", 0], "destination": ["obj-10", 0]}},
    {"patchline": {"source": ["obj-10", 1], "destination": ["obj-11", 0]}}
  ]
}}
