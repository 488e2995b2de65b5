package pdf

import (
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"strings"
)

// The cache holds machine code and tables that point into it. wazy checks only the
// code, and never replaces an entry that fails, so each entry has a seal beside it.
// Errors are passed over here, since the worst outcome is to compile again.

const sealSuffix = ".crc"

// entries lists the compiled modules, whose names have no dot.
func entries(folder string) (paths []string) {
	versions, _ := os.ReadDir(folder)
	for _, version := range versions {
		if !strings.HasPrefix(version.Name(), "wazy-") {
			continue
		}
		files, _ := os.ReadDir(filepath.Join(folder, version.Name()))
		for _, file := range files {
			if filepath.Ext(file.Name()) == "" {
				paths = append(paths, filepath.Join(folder, version.Name(), file.Name()))
			}
		}
	}
	return paths
}

func checksum(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	_, err = io.Copy(sum, file)
	return fmt.Sprintf("%08x\n", sum.Sum32()), err
}

// dropDamaged removes the entries that do not match their seals.
func dropDamaged(folder string) {
	for _, path := range entries(folder) {
		sealed, _ := os.ReadFile(path + sealSuffix)
		if sum, err := checksum(path); err != nil || sum != string(sealed) {
			_ = os.Remove(path)
			_ = os.Remove(path + sealSuffix)
		}
	}
}

// seal records the checksum of each entry that has none.
func seal(folder string) {
	for _, path := range entries(folder) {
		if _, err := os.Stat(path + sealSuffix); err == nil {
			continue
		}
		if sum, err := checksum(path); err == nil {
			_ = os.WriteFile(path+sealSuffix, []byte(sum), 0o600)
		}
	}
}
