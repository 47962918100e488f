class Visit
  @@seen = 0

  def report
    @@seen += 1
    ["n=#@@seen!", :"s#@@seen", "@@ -1 +1 @@"[/^@@/], <<~TEXT]
      total #{@@seen}
    TEXT
  end
end
