run: |
  pages = Pages.new(%w[a draft c])
  p pages.after(0), pages.after(1)
findings:
  - input.rb:8 memoize refused early-return
