run: |
  p PdfConverter.tool, PdfConverter.version, Converter.version
