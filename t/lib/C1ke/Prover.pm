package C1ke::Prover;

# What the tests of the program c1ke share.

use strict;
use warnings;

use Exporter qw(import);

use C1ke::Test qw(program run scratch spew);

our @EXPORT_OK = qw(c1ke c1ke_in_shell statuses outcome generated);

# Runs c1ke; a hash as the last argument holds options for run.
sub c1ke {
    my (@arguments) = @_;
    my $options = ref $arguments[-1] ? pop @arguments : {};
    return run( [ program('c1ke'), @arguments ], %{$options} );
}

# Runs a shell command in which "$@" is c1ke with the arguments.
sub c1ke_in_shell {
    my ( $script, @arguments ) = @_;
    return run( [ 'sh', '-c', $script, 'sh', program('c1ke'), @arguments ] );
}

# All the SZS statuses of a run, joined by spaces.
sub statuses {
    my ($result) = @_;
    return join q{ }, $result->{out} =~ /^% SZS status (\w+) for /mg;
}

# The statuses, and then the exit code.
sub outcome {
    my ($result) = @_;
    return statuses($result) . " $result->{exit}";
}

# The path of a new problem from c1ke-gen.
sub generated {
    my ( $family, $size ) = @_;
    return spew( scratch() . "/$family.p", run( [ program('c1ke-gen'), $family, $size ] )->{out} );
}

1;
