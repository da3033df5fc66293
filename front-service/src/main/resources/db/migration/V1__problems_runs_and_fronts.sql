-- A released migration never changes: add a new one.
-- Everything hangs off a problem, so that deleting the problem deletes all of its data.

CREATE TABLE problem (
    id         uuid PRIMARY KEY,
    owner      text        NOT NULL,
    hash       text        NOT NULL, -- of the current version
    name       text        NOT NULL,
    revision   integer,
    defences   integer     NOT NULL,
    members    integer     NOT NULL,
    days       integer     NOT NULL,
    rooms      integer     NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL
);
CREATE INDEX problem_by_owner ON problem (owner, created_at);

-- The current version of each problem, and the earlier ones that a run solved.
CREATE TABLE problem_version (
    problem_id uuid  NOT NULL REFERENCES problem ON DELETE CASCADE,
    hash       text  NOT NULL,
    document   bytea NOT NULL, -- canonical JSON
    PRIMARY KEY (problem_id, hash)
);

-- How the files of an imported problem were read.
CREATE TABLE understood (
    problem_id uuid PRIMARY KEY REFERENCES problem ON DELETE CASCADE,
    document   bytea NOT NULL -- JSON
);

-- Whoever changes a run, its front or its events first locks its row here.
CREATE TABLE run (
    id            uuid PRIMARY KEY,
    problem_id    uuid        NOT NULL REFERENCES problem ON DELETE CASCADE,
    problem_hash  text        NOT NULL,
    owner         text        NOT NULL,
    problem_name  text        NOT NULL,
    defences      integer     NOT NULL,
    objectives    text        NOT NULL, -- JSON
    settings      text        NOT NULL, -- JSON
    status        text        NOT NULL,
    failure       text,
    created_at    timestamptz NOT NULL,
    started_at    timestamptz,
    ended_at      timestamptz,
    scheduled     integer     NOT NULL,
    count_bound   integer     NOT NULL, -- no schedule holds more defences
    solutions     integer     NOT NULL,
    proven        integer     NOT NULL,
    jobs          text        NOT NULL, -- JSON
    last_event_id bigint      NOT NULL,
    front_version bigint      NOT NULL, -- the id of the last event that changed the front
    progress_at   timestamptz,          -- of the last progress event
    swept         boolean     NOT NULL DEFAULT false, -- what only a run in progress needs has been deleted
    FOREIGN KEY (problem_id, problem_hash) REFERENCES problem_version DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX run_by_owner ON run (owner, created_at);
CREATE INDEX run_by_problem ON run (problem_id);
CREATE INDEX run_by_end ON run (ended_at) WHERE ended_at IS NULL OR NOT swept;

-- Who searches a run, and how far it has come. It has its own row so that a renewal never waits for intake.
CREATE TABLE lease (
    run_id         uuid PRIMARY KEY REFERENCES run ON DELETE CASCADE,
    holder         text,
    expires_at     timestamptz,
    elapsed_millis bigint  NOT NULL,
    progress       text    NOT NULL, -- JSON
    taken_millis   bigint  NOT NULL, -- elapsed_millis when the holder took over
    takeovers      integer NOT NULL, -- in a row, each after a short-lived holder
    announced_at   timestamptz,
    unanswered     integer NOT NULL  -- announcements since the last renewal
);

CREATE TABLE front_solution (
    run_id   uuid     NOT NULL REFERENCES run ON DELETE CASCADE,
    id       text COLLATE "C" NOT NULL,
    costs    bigint[] NOT NULL, -- in the order of run.objectives; less is better
    proven   boolean  NOT NULL,
    shown    boolean  NOT NULL, -- false for what a repeatable run holds beyond its cap
    schedule bytea    NOT NULL, -- packed, as it was found
    PRIMARY KEY (run_id, id)
);

-- Solutions that someone opened, exported or made by an edit.
CREATE TABLE kept_solution (
    run_id   uuid    NOT NULL REFERENCES run ON DELETE CASCADE,
    id       text COLLATE "C" NOT NULL,
    proven   boolean NOT NULL,
    schedule bytea   NOT NULL, -- packed, with the rooms as they were shown
    PRIMARY KEY (run_id, id)
);

CREATE TABLE event (
    run_id uuid   NOT NULL REFERENCES run ON DELETE CASCADE,
    id     bigint NOT NULL,
    type   text   NOT NULL,
    data   bytea  NOT NULL, -- JSON
    PRIMARY KEY (run_id, id)
);

CREATE TABLE job (
    run_id   uuid    NOT NULL REFERENCES run ON DELETE CASCADE,
    id       uuid    NOT NULL,
    attempts integer NOT NULL,
    done     boolean NOT NULL,
    PRIMARY KEY (run_id, id)
);

-- The reports that a run has taken, so that it takes none twice.
CREATE TABLE receipt (
    run_id uuid NOT NULL REFERENCES run ON DELETE CASCADE,
    digest text COLLATE "C" NOT NULL,
    PRIMARY KEY (run_id, digest)
);

-- These rows come and go by the thousand, and compressing them would take time from the search.
ALTER TABLE front_solution ALTER schedule SET STORAGE EXTERNAL;
ALTER TABLE event ALTER data SET STORAGE EXTERNAL;
