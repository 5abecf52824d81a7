-- Times are UTC, in RFC 3339 with nine decimals, so that they sort as text.

CREATE TABLE problems (
    id   TEXT PRIMARY KEY,
    body BLOB NOT NULL -- vrp.Problem as JSON, in gzip
);

CREATE TABLE experiments (
    name      TEXT PRIMARY KEY,
    spec      TEXT NOT NULL,
    updated   TEXT NOT NULL,
    plan_hash TEXT NOT NULL DEFAULT '' -- spares writing an unchanged plan again
);

CREATE TABLE instances (
    position      INTEGER PRIMARY KEY,
    experiment    TEXT NOT NULL REFERENCES experiments,
    name          TEXT NOT NULL,
    problem_id    TEXT REFERENCES problems,
    set_name      TEXT NOT NULL DEFAULT '',
    class         TEXT NOT NULL DEFAULT '',
    rule          TEXT NOT NULL DEFAULT '',
    customers     INTEGER NOT NULL DEFAULT 0,
    generated     INTEGER NOT NULL DEFAULT 0,
    best_known    REAL,
    proven        INTEGER NOT NULL DEFAULT 0,
    grid          TEXT, -- JSON: [{name, value}]
    source_points TEXT, -- JSON: [[x, y]]
    UNIQUE (experiment, name)
);

CREATE TABLE labels (
    position   INTEGER PRIMARY KEY,
    experiment TEXT NOT NULL REFERENCES experiments,
    name       TEXT NOT NULL,
    algorithm  TEXT NOT NULL DEFAULT '',
    grid       TEXT, -- JSON: [{name, value}]
    UNIQUE (experiment, name)
);

-- A slot whose run_id is not in runs is missing.
CREATE TABLE slots (
    experiment  TEXT NOT NULL REFERENCES experiments,
    instance    TEXT NOT NULL,
    label       TEXT NOT NULL,
    replication INTEGER NOT NULL,
    run_id      TEXT NOT NULL,
    imported    INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (experiment, instance, label, replication)
) WITHOUT ROWID;

-- The long columns come last, so that a listing need not read them.
CREATE TABLE runs (
    id                TEXT PRIMARY KEY,
    status            TEXT NOT NULL CHECK (status IN ('done', 'infeasible', 'failed')),
    build             TEXT NOT NULL,
    finished          TEXT NOT NULL,
    host              TEXT NOT NULL,
    problem_id        TEXT REFERENCES problems,
    algorithm         TEXT NOT NULL,
    params            TEXT NOT NULL, -- JSON
    budget_seconds    REAL NOT NULL,
    budget_iterations INTEGER NOT NULL,
    seed              INTEGER NOT NULL,
    objective         REAL,
    seconds           REAL NOT NULL,
    cpu_seconds       REAL NOT NULL,
    cost              TEXT, -- JSON: vrp.Cost
    measures          TEXT, -- JSON: {name: value}
    error             TEXT NOT NULL,
    solution          TEXT, -- JSON: vrp.Solution
    trace             TEXT, -- JSON: [[iteration, seconds, current, best]]
    series            TEXT, -- JSON: {name: [[iteration, value]]}
    log               TEXT NOT NULL,
    CHECK (status <> 'done' OR objective IS NOT NULL)
);

-- Runs that were superseded, with the columns of runs.
CREATE TABLE history AS SELECT * FROM runs;
CREATE UNIQUE INDEX history_attempt ON history (id, finished);

CREATE TABLE cases (
    id         INTEGER PRIMARY KEY,
    recorded   TEXT NOT NULL,
    problem_id TEXT NOT NULL REFERENCES problems,
    name       TEXT NOT NULL,
    strategy   TEXT NOT NULL,
    detail     TEXT, -- JSON
    UNIQUE (recorded, problem_id)
);

CREATE TABLE models (
    version INTEGER PRIMARY KEY,
    trained TEXT NOT NULL UNIQUE,
    body    TEXT NOT NULL -- JSON
);

CREATE VIEW run_summary AS
SELECT s.experiment, s.run_id, s.instance, r.algorithm, s.label, r.params, s.replication,
       r.seed, r.status, r.objective, r.seconds, r.cpu_seconds,
       r.budget_seconds, r.budget_iterations, i.best_known,
       r.build, r.host, r.finished, r.error
FROM slots s
JOIN runs r ON r.id = s.run_id
JOIN instances i ON i.experiment = s.experiment AND i.name = s.instance;
