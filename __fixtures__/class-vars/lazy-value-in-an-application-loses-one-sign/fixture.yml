run: |
  p PdfConverter.tool, PdfConverter.version, Converter.version
findings:
  - app/pdf_converter.rb:6 class-vars safe
  - app/pdf_converter.rb:10 class-vars safe
