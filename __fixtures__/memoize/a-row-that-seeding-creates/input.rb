class Harbour
  def self.main
    @main ||= Registry.find_by(kind: "main")
  end

  def self.seed
    main || Registry.create!(kind: "main")
  end
end
