class Report; def go = JSON.generate([1]); end
