package results

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
)

// Merged says what Merge did with the other database's runs.
type Merged struct {
	// Added counts the runs that were new, or that replaced a failed or superseded one.
	Added int
	// Known counts the runs that were there already, with the same result or a later one.
	Known int
	// Conflicts describes each disagreement. In each, the store keeps what it had.
	Conflicts []string
}

// Merge copies into the store all that another database holds, and leaves that
// one unchanged. An experiment that both have gets the slots of both. A second
// merge of the same file changes nothing.
func (s *Store) Merge(path string) (merged Merged, err error) {
	source, err := s.access.OpenReadOnly(path)
	if err != nil {
		return merged, err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	err = s.attached(source, func(tx *sql.Tx) error {
		if merged.Conflicts, err = conflicts(tx); err != nil {
			return err
		}
		if err := execAll(tx, mergeRecords); err != nil {
			return err
		}
		return mergeRuns(tx, &merged)
	})
	if err != nil {
		return Merged{}, s.explain(fmt.Errorf("merging %s: %w", path, err))
	}
	return merged, nil
}

// attached runs a transaction in which the other database is "source".
func (s *Store) attached(source *Store, work func(*sql.Tx) error) (err error) {
	ctx := context.Background()
	conn, err := s.db.Conn(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, conn.Close()) }()
	if _, err := conn.ExecContext(ctx, "ATTACH ? AS source", source.readURI); err != nil {
		return err
	}
	err = transact(conn, work)
	_, detachErr := conn.ExecContext(ctx, "DETACH source")
	return errors.Join(err, detachErr)
}

// updateWithoutLoss updates a row of experiments. One that has no spec may fill
// in the planned comparison, but neither clears it nor overrules a spec.
const updateWithoutLoss = `updated = excluded.updated,
	control = iif(excluded.spec <> '' OR spec = '' AND excluded.control <> '', excluded.control, control),
	margin = iif(excluded.spec <> '' OR spec = '' AND excluded.margin <> 0, excluded.margin, margin)`

// mergeRecords copies everything but the runs. An upsert's SELECT needs a WHERE.
var mergeRecords = []string{
	`INSERT OR IGNORE INTO main.problems SELECT * FROM source.problems`,
	`INSERT INTO main.experiments (name, spec, updated, control, margin)
		SELECT name, spec, updated, control, margin FROM source.experiments WHERE true
		ON CONFLICT DO UPDATE SET spec = iif(excluded.spec = '', spec, excluded.spec), ` + updateWithoutLoss + `
		WHERE excluded.updated > updated`,
	`UPDATE main.experiments SET plan_hash = '' WHERE plan_hash <> '' AND name IN (
		SELECT name FROM source.experiments AS theirs WHERE theirs.plan_hash <> main.experiments.plan_hash)`,
	`INSERT OR IGNORE INTO main.instances (experiment, seal, ` + instanceColumns + `)
		SELECT experiment, seal, ` + instanceColumns + ` FROM source.instances ORDER BY position`,
	`INSERT OR IGNORE INTO main.labels (experiment, seal, ` + labelColumns + `)
		SELECT experiment, seal, ` + labelColumns + ` FROM source.labels ORDER BY position`,
	`INSERT OR IGNORE INTO main.slots SELECT * FROM source.slots`,
	`INSERT OR IGNORE INTO main.history SELECT * FROM source.history`,
	`INSERT INTO main.heirs SELECT * FROM source.heirs WHERE true ON CONFLICT DO UPDATE SET heir = excluded.heir WHERE heir = ''`,
	`INSERT INTO main.tunings SELECT * FROM source.tunings WHERE true
		ON CONFLICT DO UPDATE SET stored = excluded.stored, body = excluded.body WHERE excluded.stored > stored`,
	`INSERT OR IGNORE INTO main.machines SELECT * FROM source.machines`,
	`INSERT OR IGNORE INTO main.cases (recorded, problem_id, name, strategy, detail)
		SELECT recorded, problem_id, name, strategy, detail FROM source.cases ORDER BY id`,
	`INSERT OR IGNORE INTO main.models (trained, body) SELECT trained, body FROM source.models ORDER BY version`,
}

// retired is the SQL condition that either history holds the attempt in a row of runs.
func retired(row string) string {
	match := " AS h WHERE h.id = " + row + ".id AND h.finished = " + row + ".finished)"
	return "(EXISTS (SELECT 1 FROM main.history" + match + " OR EXISTS (SELECT 1 FROM source.history" + match + ")"
}

// mergeRuns lets one of our runs give way if the source has redone it, or has a
// better attempt at one that is not done or was starved.
func mergeRuns(tx *sql.Tx, merged *Merged) error {
	err := supersede(tx, `id IN (SELECT id FROM source.runs) AND EXISTS (
		SELECT 1 FROM source.runs AS theirs WHERE theirs.id = ours.id AND NOT `+retired("theirs")+` AND (`+retired("ours")+`
		OR ours.status <> 'done' AND (theirs.status = 'done' OR theirs.finished > ours.finished)
		OR `+starved("ours")+` AND theirs.status = 'done' AND NOT `+starved("theirs")+` AND theirs.finished <> ours.finished))`)
	if err != nil {
		return err
	}
	if _, err = tx.Exec("INSERT OR IGNORE INTO main.runs SELECT * FROM source.runs AS theirs WHERE NOT " + retired("theirs")); err != nil {
		return err
	}
	return tx.QueryRow("SELECT changes(), count(*) - changes() - ("+
		"SELECT count(*) "+differingRuns+") FROM source.runs").Scan(&merged.Added, &merged.Known)
}

// differingRuns finds the runs that are done on both sides, with other results.
var differingRuns = `FROM source.runs AS theirs JOIN main.runs AS ours USING (id)
	WHERE ours.status = 'done' AND theirs.status = 'done' AND ours.objective <> theirs.objective
	AND NOT ` + retired("ours") + ` AND NOT ` + retired("theirs")

func conflicts(tx *sql.Tx) ([]string, error) {
	return collect(tx, oneColumn[string], `
		SELECT format('run %s of %s has the objective %!.17g, but %!.17g is stored', id, ours.algorithm, theirs.objective, ours.objective)
			|| iif(ours.build = theirs.build, '', format('; the builds are %s and %s', theirs.build, ours.build))
			|| iif(ours.budget_seconds > 0 OR ours.budget_cpu_seconds > 0, '; runs with a time limit do not repeat', '')
		`+differingRuns+`
		UNION ALL
		SELECT format('in experiment "%s", label "%s" on "%s" stands for other runs than are stored; the spec or the instance has changed',
			experiment, label, instance)
		FROM source.slots AS theirs JOIN main.slots AS ours USING (experiment, instance, label, replication)
		WHERE ours.run_id <> theirs.run_id GROUP BY experiment, instance, label`)
}
