package results

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"database/sql"
	"encoding/hex"
	"encoding/json"
	"fmt"

	"github.com/vrplab/vrplab/vrp"
)

// Problem returns a stored problem. Instances with equal content share one, so
// take an instance's name from Instance.Name.
func (s *Store) Problem(id string) (*vrp.Problem, error) {
	bodies, err := collect(s.db, oneColumn[[]byte], "SELECT body FROM problems WHERE id = ?", id)
	body, err := first(s, bodies, err, "problem "+id)
	if err != nil {
		return nil, err
	}
	problem, err := unpack(body)
	if err != nil {
		return nil, s.explain(fmt.Errorf("problem %s is damaged: %w", id, err))
	}
	return problem, nil
}

// putProblem stores a problem, unless its id is there already.
func putProblem(tx *sql.Tx, id string, p *vrp.Problem) error {
	var stored bool
	if err := tx.QueryRow("SELECT EXISTS (SELECT 1 FROM problems WHERE id = ?)", id).Scan(&stored); err != nil || stored {
		return err
	}
	body, err := pack(p)
	if err != nil {
		return fmt.Errorf("storing problem %s: %w", p.Name, err)
	}
	_, err = tx.Exec("INSERT INTO problems (id, body) VALUES (?, ?)", id, body)
	return err
}

func pack(p *vrp.Problem) ([]byte, error) {
	var body bytes.Buffer
	zip := gzip.NewWriter(&body)
	if err := json.NewEncoder(zip).Encode(p); err != nil {
		return nil, err
	}
	err := zip.Close()
	return body.Bytes(), err
}

func unpack(body []byte) (*vrp.Problem, error) {
	zip, err := gzip.NewReader(bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	problem := new(vrp.Problem)
	if err := json.NewDecoder(zip).Decode(problem); err != nil {
		return nil, err
	}
	return problem, problem.Validate()
}

// digest returns 128 bits of a hash of the values' JSON, in hexadecimal.
func digest(values ...any) (string, error) {
	hash := sha256.New()
	err := json.NewEncoder(hash).Encode(values)
	return hex.EncodeToString(hash.Sum(nil)[:16]), err
}
