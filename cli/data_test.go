package cli

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestDataListsAndDownloadsFromAMirror(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "content") }))
	defer server.Close()
	dir := t.TempDir()
	catalog := filepath.Join(dir, "mirror.csv")
	rows := fmt.Sprintf("set,file,sha256,url\ngood,a.txt,%x,%s\nspoilt,b.txt,%x,%[2]s\n", sha256.Sum256([]byte("content")), server.URL, sha256.Sum256(nil))
	if err := os.WriteFile(catalog, []byte(rows), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, step := range []struct {
		args   string
		status int
		output string
	}{
		{"", 0, `good +1 +0`},
		{"get", 2, "name the sets"},
		{"get GOOD", 0, "1 file checked, 1 of them new"},
		{"get --all", 1, `(?s)0 of them new.*downloading b.txt: its SHA-256`},
		{"list --format csv", 0, "good,1,1,\nspoilt,1,0,"},
		{"god", 2, `did you mean "good"`},
	} {
		var output strings.Builder
		status := execute(t.Context(), append([]string{"data", "--data", dir, "--catalog", catalog}, strings.Fields(step.args)...), &output, &output)
		if status != step.status || !regexp.MustCompile(step.output).MatchString(output.String()) {
			t.Errorf("data %s: status %d and\n%s\nwant %d and %q", step.args, status, &output, step.status, step.output)
		}
	}
}
