"""Recalculates workbooks in LibreOffice. Reads jobs as JSON on standard input, and writes what it read.

A job is {file, runs}. A run is {set: {name: value}, read: [name or Sheet!A1:B2], hard: bool, pdf: path}:
it sets the named cells (null clears one), recalculates (everything, if hard), prints, and reads. An error cell is
read as null.
"""

import json
import os
import subprocess
import sys
import tempfile
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        try:
            remote = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return remote.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", remote)
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start.")


def cells(document, reference):
    if "!" not in reference:
        return document.NamedRanges.getByName(reference).ReferredCells
    sheet, address = reference.split("!")
    return document.Sheets.getByName(sheet).getCellRangeByName(address)


def perform(document, run):
    # Setting a cell marks all that depends on it, even if its value stays the same. Reading then recalculates.
    document.enableAutomaticCalculation(False)
    for name, value in run.get("set", {}).items():
        if value is None:
            cells(document, name).setFormula("")
        else:
            cells(document, name).setDataArray(((value,),))
    document.enableAutomaticCalculation(True)
    if run.get("hard"):
        document.calculateAll()
    if "pdf" in run:
        as_pdf = (PropertyValue(Name="FilterName", Value="calc_pdf_Export"),)
        document.storeToURL(uno.systemPathToFileUrl(run["pdf"]), as_pdf)
    return {reference: cells(document, reference).getDataArray() for reference in run.get("read", [])}


def main(soffice):
    pipe = f"sscm{os.getpid()}"
    with tempfile.TemporaryDirectory() as profile:
        options = ["--headless", "--norestore", f"--accept=pipe,name={pipe};urp;", f"-env:UserInstallation=file://{profile}"]
        office = subprocess.Popen([soffice, *options], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        desktop = connect(pipe)
        try:
            results = []
            for job in json.load(sys.stdin):
                hidden = (PropertyValue(Name="Hidden", Value=True),)
                document = desktop.loadComponentFromURL(uno.systemPathToFileUrl(job["file"]), "_blank", 0, hidden)
                results.append([perform(document, run) for run in job["runs"]])
                document.close(True)
            json.dump(results, sys.stdout)
        finally:
            desktop.terminate()
            office.wait(60)


main(sys.argv[1])
