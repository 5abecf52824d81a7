package page

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vrplab/vrplab/reports/plots"
	"github.com/vrplab/vrplab/reports/table"
)

func TestTextStaysText(t *testing.T) {
	const name = `"><script>x</script>`
	p := New(name)
	p.Subtitle = name
	for _, add := range []func(string){p.Heading, p.Heading, p.Heading, p.Subheading, p.Text, p.Finding, p.Warning, p.Note, p.Code} {
		add(name)
	}
	p.List(name)
	p.Links(name, "javascript:x")
	p.Fold(name, func() { p.Table(table.New(name, name)) })
	p.Sheet(func() { p.Figure(plots.Boxes(plots.NewPalette(), name, []plots.Sample{{Label: name}})) })
	path := filepath.Join(t.TempDir(), "new", "index.html")
	if err := p.Save(path); err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(path)
	if html := string(text); err != nil || strings.Contains(html, "<script") || strings.Contains(html, `href="javascript`) || !strings.Contains(html, "&lt;script") {
		t.Errorf("%v\n%s", err, html)
	}
}

func TestFileName(t *testing.T) {
	for _, name := range []string{"crossovers", "c1_2_8", "my test 50% & more", "Łódź", "v1.2"} {
		if got := FileName(name); got != name {
			t.Errorf("%q became %q", name, got)
		}
	}
	seen := map[string]bool{}
	for _, name := range []string{"", ".", "..", "../x", "/etc", "a/b", `a\b`, "a:b", "NUL", "-rf", "x.", "a\nb", "\xff", strings.Repeat("é", 300), strings.Repeat("é", 301)} {
		got := FileName(name)
		if got == name || seen[got] || !filepath.IsLocal(got) || strings.ContainsAny(got, "/\\:\n") || len(got) > 200 {
			t.Errorf("%q became %q", name, got)
		}
		seen[got] = true
	}
}
