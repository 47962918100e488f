class Linter
  def first_problem(line)
    problems = []
    check(line, problems)
    @first_problem ||= problems.first
  end

  def check(line, problems)
    problems << "long" if line.size > 3
  end
end
