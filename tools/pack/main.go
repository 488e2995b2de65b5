// Command pack adds a launcher and the manual to a folder that holds the program, and
// makes a release archive of it, so that `make dist` needs neither zip nor tar.
// It runs at the top of the repository.
//
//	go run ./tools/pack GOOS FOLDER ARCHIVE.zip|ARCHIVE.tar.gz
package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"ninefold/internal/atomicfile"
)

// shipped is all that an archive has besides the program. Each file keeps its path, so
// that the manual's links work there as they do in the repository.
var shipped = []string{"README.md", "docs", "book/FONT-LICENSE.txt", "internal/scan/NOTICES.txt", "store/migrations"}

func main() {
	err := errors.New("usage: pack GOOS FOLDER ARCHIVE")
	if len(os.Args) == 4 {
		system, folder, archive := os.Args[1], os.Args[2], os.Args[3]
		err = atomicfile.Write(archive, func(w io.Writer) error {
			if err := addLauncher(folder, system); err != nil {
				return err
			}
			return pack(w, os.DirFS("."), folder, strings.HasSuffix(archive, ".zip"))
		})
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "pack:", err)
		os.Exit(2)
	}
}

func pack(w io.Writer, repository fs.FS, folder string, asZip bool) error {
	for _, path := range shipped {
		if err := copyTree(repository, path, folder); err != nil {
			return err
		}
	}
	files := only{os.DirFS(filepath.Dir(folder)), filepath.Base(folder)}
	if asZip {
		archive := zip.NewWriter(w)
		return errors.Join(archive.AddFS(files), archive.Close())
	}
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

// copyTree copies a file or a folder to the same path under another folder.
func copyTree(from fs.FS, top, folder string) error {
	return fs.WalkDir(from, top, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		target := filepath.Join(folder, path)
		content, err := fs.ReadFile(from, path)
		if err = errors.Join(err, os.MkdirAll(filepath.Dir(target), 0o755)); err != nil {
			return err
		}
		return os.WriteFile(target, content, 0o644)
	})
}

// only shows one folder of a file system, which keeps that folder's name in the archive.
type only struct {
	fs.FS
	folder string
}

func (o only) ReadDir(name string) ([]fs.DirEntry, error) {
	if name != "." {
		return fs.ReadDir(o.FS, name)
	}
	info, err := fs.Stat(o.FS, o.folder)
	return []fs.DirEntry{fs.FileInfoToDirEntry(info)}, err
}
