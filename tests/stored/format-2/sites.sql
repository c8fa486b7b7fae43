BEGIN TRANSACTION;
CREATE TABLE extras (
            site TEXT NOT NULL REFERENCES sites (id) ON DELETE CASCADE,
            kind TEXT NOT NULL,
            content TEXT NOT NULL,
            PRIMARY KEY (site, kind));
INSERT INTO "extras" VALUES('a130f62c3c40ebd1','draft','{"units":"us","logs":[{"head":{"name":"B-1"},"strata":[{"base":"6 fet","uscs":"CL"}],"samples":[]}],"columns":[],"over":"null"}');
INSERT INTO "extras" VALUES('a130f62c3c40ebd1','summary','{"stamp":"2 0.4.0 feef329afaa4236e29f70ad2fe01c25ce63c2f47584cf52a392a2df50c1735a8","standing":"No answer yet: nothing is sure on present data.","is_readable":true,"is_blocked":false,"is_ready":true,"questions":10,"units":"us","project":{},"awaited":[],"test":null,"soils":{}}');
CREATE TABLE revisions (
            site TEXT NOT NULL REFERENCES sites (id) ON DELETE CASCADE,
            revision INTEGER NOT NULL,
            at TEXT NOT NULL,
            name TEXT NOT NULL,
            key TEXT NOT NULL,
            change TEXT NOT NULL,
            text TEXT NOT NULL,
            PRIMARY KEY (site, revision));
INSERT INTO "revisions" VALUES('794218d944929290',1,'2026-12-24T11:38:26+00:00','South','','Started','format: 1
name: South
units: us
');
INSERT INTO "revisions" VALUES('a130f62c3c40ebd1',1,'2026-12-24T11:38:26+00:00','North','','Started','format: 1
name: North
units: us
');
INSERT INTO "revisions" VALUES('a130f62c3c40ebd1',2,'2026-12-24T11:38:26+00:00','North','pond.liquid_depth','Liquid depth: 12 ft','format: 1
name: North
units: us
layers:
  - {}
pond:
  liquid_depth: 12 ft
');
CREATE TABLE sites (id TEXT PRIMARY KEY, revision INTEGER NOT NULL, deleted INTEGER NOT NULL DEFAULT 0);
INSERT INTO "sites" VALUES('794218d944929290',1,1);
INSERT INTO "sites" VALUES('a130f62c3c40ebd1',2,0);
COMMIT;
PRAGMA user_version = 2;
